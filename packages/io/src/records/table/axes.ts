import { prose, type Message } from '@tmtb/core/internal';
import { quote, quoteSome, type Origin } from '../../origin.js';
import { option, type ReadOptions } from '../../reading.js';
import { absentColumn, findColumn, namesOtherEvent, usualColumns, wordsOf } from '../names.js';
import { EXPORT_FROM_SF } from './from-r.js';

/** More pairs of angles than this are a whole track laid out along its row. */
const MOST_PAIRS_OFFERED = 4;

/** The two columns that hold a position. */
export interface Axes {
  readonly geographic: boolean;
  readonly x: number;
  readonly y: number;
  /** Present if they are one column, whose cells hold both. */
  readonly pair?: { readonly latitudeFirst: boolean; readonly guessed: boolean };
  /** Whether their names are not the usual ones, but share a prefix or a suffix. */
  readonly affixed?: boolean;
}

const GEOGRAPHIC = ['lon', 'lat'] as const;
const PLANAR = ['x', 'y'] as const;

const ANGLE_WORDS = {
  x: /^(lon|long|lng|longitude)(?=(e?\d+)?$)/,
  y: /^(lat|latitude)(?=(e?\d+)?$)/,
};
const PLANAR_WORDS = { x: /^(x|easting)$/, y: /^(y|northing)$/ };
/** With one of these words, an angle is not where a track was, in degrees: `lat_error`, `capture_lat`. */
const NOT_OF_FIX =
  /^(rad(ians?)?$|err|sd$|se$|std|sigma|var|acc|delta|diff|offset|speed|vel|min|max|sec|capture|home|nest|colony|site|station|stop|start|end|origin|dest|pickup|dropoff)/;

/** The columns that were asked for or have the usual names. Longitude and latitude come first. */
export function findAxes(names: readonly string[], options: ReadOptions): Axes | undefined {
  const given = (roles: typeof GEOGRAPHIC | typeof PLANAR): boolean =>
    roles.some((role) => options[role] !== undefined);
  const pairs = given(GEOGRAPHIC) ? [GEOGRAPHIC] : given(PLANAR) ? [PLANAR] : [GEOGRAPHIC, PLANAR];
  for (const roles of pairs) {
    const [x, y] = roles.map((role) => {
      const wanted = options[role];
      return wanted === undefined
        ? (usualColumns(names, role)[0] ?? -1)
        : findColumn(names, wanted);
    });
    if (x >= 0 && y >= 0 && x !== y) return { geographic: roles === GEOGRAPHIC, x, y };
  }
  return undefined;
}

/** The pairs of columns whose names differ only in the word for the axis, as `lon1` and `lat1` do. */
export function affixedAxes(names: readonly string[], geographic: boolean): Axes[] {
  const axisWords = geographic ? ANGLE_WORDS : PLANAR_WORDS;
  const affixOf = (name: string, axis: RegExp): string | undefined => {
    const words = wordsOf(name);
    if (!words.some((word) => axis.test(word))) return undefined;
    return words.flatMap((word) => word.replace(axis, '') || []).join();
  };
  // Reversed, so that the first column with an affix is the one that is kept.
  const ys = new Map(names.map((name, y) => [affixOf(name, axisWords.y), y] as const).reverse());
  return names
    .map((name, x) => ({ x, y: ys.get(affixOf(name, axisWords.x) ?? '\0') ?? -1 }))
    .filter(({ x, y }) => y >= 0 && x !== y && usualColumns([names[x]], 'bound').length === 0)
    .map((pair) => ({ geographic, ...pair, affixed: true }));
}

/** Those pairs of angles that may be the positions of fixes. */
export function affixedAngles(names: readonly string[]): Axes[] {
  if (!names.some((name) => /lat/i.test(name))) return [];
  return affixedAxes(names, true).filter(
    ({ x }) => !namesOtherEvent(names[x]) && !wordsOf(names[x]).some((one) => NOT_OF_FIX.test(one)),
  );
}

/** Whether the options say which columns hold the position. */
export function namesAxes(options: ReadOptions): boolean {
  return [...GEOGRAPHIC, ...PLANAR].some((role) => options[role] !== undefined);
}

/** Says why `findAxes` found nothing in the row that looks most like a header. */
export function refuseAxes(names: readonly string[], options: ReadOptions, origin: Origin): never {
  const isAboutTracks =
    findAxes(names, {}) !== undefined ||
    ([...GEOGRAPHIC, 'geometry'] as const).some((role) => usualColumns(names, role).length > 0);
  const remark = complaint(names, options);
  throw isAboutTracks ? origin.fault(remark) : origin.noTracks(remark);
}

function complaint(names: readonly string[], options: ReadOptions): Message {
  for (const role of [...GEOGRAPHIC, ...PLANAR]) {
    const wanted = options[role];
    if (wanted !== undefined && findColumn(names, wanted) < 0) {
      return absentColumn(names, wanted, role);
    }
  }
  const pairs = affixedAxes(names, true).map(
    ({ x, y }) => prose`${option('lon', names[x])} ${option('lat', names[y])}`,
  );
  if (pairs.length > MOST_PAIRS_OFFERED) {
    return prose`each row has ${pairs.length} positions, and tmtb reads one fix from a row. Reshape the table so that each fix has a row, or choose one pair, as with ${pairs[0]}.`;
  }
  if (pairs.length > 0) {
    const choices = pairs.reduce((list, pair) => prose`${list}, or ${pair}`);
    return prose`the names of the columns do not say which are the positions of fixes. Give ${choices}.`;
  }
  const geometry = usualColumns(names, 'geometry').at(0);
  const flags = prose`with ${option('lon')} and ${option('lat')}, or with ${option('x')} and ${option('y')} if they are planar`;
  return geometry === undefined
    ? prose`cannot find two columns of coordinates among ${quoteSome(names, 12)}. Give their names or 1-based numbers ${flags}.`
    : prose`${quote(names[geometry])} holds no WKT, GeoJSON or lists of coordinates. Export it as WKT, or name the coordinate columns ${flags}. ${EXPORT_FROM_SF}`;
}
