import { InputError } from '@tmtb/geom';
import proj4 from 'proj4';
import { quote } from '../origin.js';
import { isSpelledOut, nameOf } from './code.js';
import { datumOf, shiftOf } from './datums.js';
import { definitionOf } from './definitions.js';
import type { Projection } from './projection.js';

/** What proj4 makes of a definition, as far as it is looked at here. */
interface System {
  readonly projName: string;
  readonly a: number;
  readonly sphere?: boolean;
  readonly local?: boolean;
  readonly axis: string;
  readonly nadgrids?: string;
  readonly datum_params?: unknown;
  readonly datum: unknown;
}

const WGS84_RADIUS = 6_378_137;
const REMEDY = 'Give an EPSG code with --crs, as in --crs EPSG:32633, or export the data as WGS84.';

export function createProjection(crs: string | object, code: string | undefined): Projection {
  const listed = code && definitionOf(code);
  const name = code ?? nameOf(crs);
  const refusal = (why: string): InputError =>
    new InputError(`The coordinate system ${quote(name)} ${why}. ${REMEDY}`);
  if (!listed && !isSpelledOut(crs)) throw refusal('is unknown');

  const definition = listed || crs;
  const system = parse(definition);
  if (!system) throw refusal('is not understood');
  if (system.local || system.projName === 'geocent') throw refusal('is not a map of the Earth');
  if (needsGrid(system, datumOf(definition))) {
    throw refusal('needs a grid file for its datum shift, and none is included');
  }
  // Every modern datum has this ellipsoid's radius, and lies within a metre or two of WGS84.
  const placed = system.datum_params || system.sphere || system.a === WGS84_RADIUS;
  const warning = `No shift from the datum of ${quote(name)} to WGS84 is known, so positions may be off by some hundreds of metres, all in much the same way.`;
  return { name, toLonLat: inverseOf(system, name), ...(!placed && { warning }) };
}

function parse(definition: string | object): System | undefined {
  const create = (from: unknown): System => new proj4.Proj(from as string) as unknown as System;
  try {
    const system = create(definition);
    const shift = system.datum_params ? undefined : shiftOf(datumOf(definition));
    return shift ? create({ ...system, datum: undefined, datum_params: shift }) : system;
  } catch {
    // proj4 throws strings and type errors alike at what it cannot parse.
    return undefined;
  }
}

function needsGrid({ nadgrids, datum_params }: System, datum: string): boolean {
  if (nadgrids) return nadgrids !== '@null';
  return !datum_params && /^(northamerican(datum)?1927|nad27)/.test(datum);
}

function inverseOf(system: System, name: string): Projection['toLonLat'] {
  const converter = proj4(system as never, 'WGS84');
  // Southern African grids count westward and southward.
  const sign = system.axis === 'wsu' ? -1 : 1;
  const convert = (x: number, y: number): { x: number; y: number } | undefined => {
    try {
      return converter.forward({ x: sign * x, y: sign * y });
    } catch {
      return undefined;
    }
  };
  return (x, y) => {
    if (Number.isNaN(x) || Number.isNaN(y)) return [NaN, NaN];
    const place = convert(x, y);
    if (place && Number.isFinite(place.x + place.y)) return [place.x, place.y];
    throw new InputError(
      `x ${x}, y ${y} is no place in ${quote(name)}. Check --crs, and that x is the easting.`,
    );
  };
}
