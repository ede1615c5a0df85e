import { badOption, prose, type InputError, type Projection } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { codeOf, WGS84 } from './code.js';
import { horizontalPartOf } from './compound.js';

const PLAIN_DEGREES = [WGS84, 'EPSG:4979'];
const UNPROJECTED: Projection = {
  name: WGS84,
  toLonLat: (x, y) => [x, y],
  fromLonLat: (x, y) => [x, y],
};
const LONGEST_DEFINITION = 100_000;

/**
 * Understands a code (`EPSG:27700`, `27700`, a URN or URL), WKT, PROJJSON or a PROJ string.
 * A system with heights is read by its horizontal part. Nothing is fetched, and for WGS84 nothing
 * is loaded.
 *
 * @throws InputError for a system that is unknown, or that needs a grid file.
 */
export async function projectionFor(crs: string | object): Promise<Projection> {
  const given = typeof crs === 'string' ? fromText(crs.trim()) : crs;
  const horizontal = horizontalPartOf(given) ?? given;
  // WKT 2 and PROJJSON give the parts no codes if the whole has one.
  const code = codeOf(horizontal) ?? codeOf(given);
  if (code && PLAIN_DEGREES.includes(code)) return UNPROJECTED;
  const { createProjection } = await import('./transform.js');
  return createProjection(horizontal, code);
}

function fromText(text: string): string | object {
  const refusal = (why: string): InputError =>
    badOption(
      prose`The coordinate system ${quote(text)} ${why}. Give its EPSG code with ${option('crs')}.`,
    );
  if (text.length > LONGEST_DEFINITION) throw refusal('is too long to be one');
  if (!text.startsWith('{')) return text;
  try {
    return JSON.parse(text) as object;
  } catch {
    throw refusal('is not valid PROJJSON');
  }
}
