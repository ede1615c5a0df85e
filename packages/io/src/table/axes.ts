import { quote, quoteSome, type Origin } from '../origin.js';
import type { ReadOptions } from '../reading.js';
import { findColumn, requireColumn, usualColumns } from '../rows/names.js';

/** The two columns that hold a position. */
export interface Axes {
  readonly geographic: boolean;
  readonly x: number;
  readonly y: number;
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

/** Says why `findAxes` found nothing in the row that looks most like a header. */
export function refuseAxes(names: readonly string[], options: ReadOptions, origin: Origin): never {
  for (const role of [...GEOGRAPHIC, ...PLANAR]) {
    const wanted = options[role];
    if (wanted !== undefined) requireColumn(names, wanted, `--${role}`, origin);
  }
  const geometry = usualColumns(names, 'geometry').at(0);
  const flags = 'with --lon and --lat, or with --x and --y if they are planar';
  if (geometry !== undefined) {
    throw origin.fault(
      `${quote(names[geometry])} seems to hold whole geometries, which cannot be read from a table. Save it as GeoJSON or with one fix a row, or name the coordinate columns ${flags}.`,
    );
  }
  throw origin.fault(
    `cannot find two columns of coordinates among ${quoteSome(names, 12)}. Give their names or 1-based numbers ${flags}.`,
  );
}
