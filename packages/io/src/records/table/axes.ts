import { prose, type Message } from '@tmtb/core/internal';
import { quote, quoteSome, type Origin } from '../../origin.js';
import { option, type ReadOptions } from '../../reading.js';
import { absentColumn, findColumn, usualColumns } from '../names.js';

/** The two columns that hold a position. */
export interface Axes {
  readonly geographic: boolean;
  readonly x: number;
  readonly y: number;
  /** Present if they are one column, whose cells hold both. */
  readonly pair?: { readonly latitudeFirst: boolean; readonly guessed: boolean };
}

const GEOGRAPHIC = ['lon', 'lat'] as const;
const PLANAR = ['x', 'y'] as const;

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
  const geometry = usualColumns(names, 'geometry').at(0);
  const flags = prose`with ${option('lon')} and ${option('lat')}, or with ${option('x')} and ${option('y')} if they are planar`;
  return geometry === undefined
    ? prose`cannot find two columns of coordinates among ${quoteSome(names, 12)}. Give their names or 1-based numbers ${flags}.`
    : prose`${quote(names[geometry])} holds no WKT, GeoJSON or lists of coordinates. Export it as WKT, or name the coordinate columns ${flags}.`;
}
