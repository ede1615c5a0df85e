import { badOption, prose, type InputError, type Projection } from '@tmtb/core/internal';
import { RADIANS, turnsTowards } from '@tmtb/geom/internal';
import proj4 from 'proj4';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { isSpelledOut, nameOf } from './code.js';
import { datumOf, missingShiftOf, statesShift } from './datums.js';
import { definitionOf } from './definitions.js';
import { parseSystem, type System } from './system.js';

interface Pair {
  x: number;
  y: number;
}

const WGS84_RADIUS = 6_378_137;
/** In metres. A fix from GPS is seldom better than this. */
const NEGLIGIBLE_DOUBT = 3;
/** In degrees, about 10 m. A position that is projected and brought back moves by far less. */
const MOST_DRIFT = 1e-4;
const NAD27 = /^(northamerican(datum)?1927|nad27)/i;
/** The meridian of Paris, in radians. Angles that count from it are in grads. */
const PARIS = 0.0408;
const PARIS_TOLERANCE = PARIS / 5;
const DEGREES_PER_GRAD = 0.9;
const REMEDY = prose`Give an EPSG code with ${option('crs')}, such as EPSG:32633, or export the data as WGS84.`;

export function createProjection(crs: string | object, code: string | undefined): Projection {
  const entry = code === undefined ? undefined : definitionOf(code);
  // A definition's own shift is better than none.
  const listed = entry?.doubt === undefined && statesShift(crs) ? undefined : entry;
  const name = code ?? nameOf(crs);
  const refusal = (why: string): InputError =>
    badOption(prose`The coordinate system ${quote(name)} ${why}. ${REMEDY}`);
  if (!listed && !isSpelledOut(crs)) throw refusal('is unknown');

  const definition = listed?.text ?? crs;
  const shift = missingShiftOf(definition);
  const system = parseSystem(definition, shift?.parameters);
  if (!system || /modified/i.test(system.projName)) throw refusal('is not understood');
  if (system.local || system.projName === 'geocent') throw refusal('is not a map of the Earth');
  if (needsGrid(system, datumOf(definition))) {
    throw refusal('needs a grid file for its datum shift, and none is included');
  }
  const warning = warningOf(system, name, (listed ?? shift)?.doubt);
  const text = [crs, definition].find((form) => typeof form === 'string' && isSpelledOut(form));
  return {
    name,
    definition: text as string | undefined,
    toLonLat: inverseOf(system, name),
    fromLonLat: forwardOf(system),
    ...(warning && { warning }),
  };
}

function warningOf(system: System, name: string, doubt: number | undefined): string | undefined {
  if (doubt !== undefined) {
    if (doubt <= NEGLIGIBLE_DOUBT) return undefined;
    return `The shift from the datum of ${quote(name)} to WGS84 is not exact, so positions may be off by up to about ${doubt} m, all in much the same way.`;
  }
  // Every modern datum has this ellipsoid's radius, and lies within a metre or two of WGS84.
  if (system.datum_params || system.sphere || system.a === WGS84_RADIUS) return undefined;
  return `No shift from the datum of ${quote(name)} to WGS84 is known, so positions may be off by some hundreds of metres, all in much the same way.`;
}

function needsGrid({ nadgrids, datum_params, datumCode = '' }: System, datum: string): boolean {
  if (nadgrids) return nadgrids !== '@null';
  return !datum_params && [datum, datumCode].some((name) => NAD27.test(name));
}

function inverseOf(system: System, name: string): Projection['toLonLat'] {
  const convert = conversionOf(system, 'forward');
  const orient = orientationOf(system);
  return (x, y) => {
    if (Number.isNaN(x) || Number.isNaN(y)) return [NaN, NaN];
    const place = convert(orient(x, y));
    if (place) return [place.x, place.y];
    throw badOption(
      prose`x ${x}, y ${y} is no place in ${quote(name)}. Check ${option('crs')}, and that x is the easting.`,
    );
  };
}

function forwardOf(system: System): Projection['fromLonLat'] {
  const [project, undo] = [conversionOf(system, 'inverse'), conversionOf(system, 'forward')];
  // Any other orientation only scales the axes.
  const scale = isKrovak(system) ? 1 : orientationOf(system)(1, 1).x;
  const countsSouth = isKrovak(system) && /^(sw|ws)/.test(system.axis);
  return (longitude, latitude) => {
    const place = project({ x: longitude, y: latitude });
    const back = place && undo({ ...place });
    // Far outside its area, a projection may give numbers that belong to another place.
    if (!back || degreesBetween(back, longitude, latitude) > MOST_DRIFT) return [NaN, NaN];
    const { x, y } = place;
    return countsSouth ? [-y, -x] : [x / scale, y / scale];
  };
}

/** Forward is towards WGS84. proj4 throws for some impossible places, and gives NaN for others. */
function conversionOf(
  system: System,
  way: 'forward' | 'inverse',
): (from: Pair) => Pair | undefined {
  const convert = proj4(system as never, 'WGS84')[way];
  return (from) => {
    try {
      const to = convert(from);
      return Number.isFinite(to.x + to.y) ? to : undefined;
    } catch {
      return undefined;
    }
  };
}

function degreesBetween({ x, y }: Pair, longitude: number, latitude: number): number {
  const east = x + turnsTowards(longitude, x) - longitude;
  return Math.hypot(east * Math.cos(latitude * RADIANS), y - latitude);
}

function isKrovak({ projName }: System): boolean {
  return /krovak/i.test(projName);
}

/** From a system's own coordinates to the eastward and northward ones that proj4 expects. */
function orientationOf(system: System): (x: number, y: number) => Pair {
  const { projName, axis, from_greenwich = 0 } = system;
  if (isKrovak(system)) {
    // Positive numbers count south and west. All over Czechia and Slovakia, south is the larger.
    return (x, y) => (x > 0 && y > 0 ? { x: -Math.min(x, y), y: -Math.max(x, y) } : { x, y });
  }
  if (axis === 'wsu') return (x, y) => ({ x: -x, y: -y });
  if (projName === 'longlat' && Math.abs(from_greenwich - PARIS) < PARIS_TOLERANCE) {
    return (x, y) => ({ x: x * DEGREES_PER_GRAD, y: y * DEGREES_PER_GRAD });
  }
  return (x, y) => ({ x, y });
}
