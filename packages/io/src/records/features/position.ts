import { prose } from '@tmtb/core/internal';
import { isInDegrees } from '@tmtb/geom/internal';
import { option } from '../../reading.js';
import type { Intake } from '../../tracks/intake.js';
import { cellText, type Feature } from './flatten.js';

/** What a source's positions mean, where a feature does not say. */
export interface Frame {
  readonly geographic: boolean;
  /** The system that the source names. It must have been loaded. */
  readonly crs?: string;
  /** In a table, the column that holds the geometries. */
  readonly column?: string;
}

/** For a format that should name its system. If it does not, `lack` begins the warning. */
export async function frameFor(
  crs: string | undefined,
  inDegrees: boolean,
  lack: string,
  intake: Intake,
): Promise<Frame> {
  if (crs) {
    await intake.systems.load(crs, intake);
    return { geographic: true, crs };
  }
  if (intake.options.crs !== undefined) return { geographic: false };
  const guess = inDegrees ? 'longitude and latitude' : 'planar';
  intake.warn(prose`${lack}, so it was read as ${guess}. See ${option('crs')}.`);
  return { geographic: inDegrees };
}

/** Gives the longitude, latitude and height of a feature's fix; NaN where null, `unplaced` where garbled. */
export type PositionReader = (position: unknown, feature: Feature, fix: number) => Float64Array;

/** Reads positions as WGS84 wherever a feature, its source or `crs` says what they are. */
export function createPositionReader(
  sample: readonly Feature[],
  frame: Frame,
  intake: Intake,
): { readPosition: PositionReader; geographic: boolean } {
  const { systems } = intake;
  const readNumbers = createNumberReader(intake);
  const unnamed = sample.filter(({ crs }) => (crs ?? frame.crs) === undefined);
  const given =
    unnamed.length > 0
      ? systems.forUnnamed(frame.geographic && unnamed.every(beginsInDegrees))
      : undefined;
  const geographic = frame.geographic || given !== undefined || unnamed.length === 0;

  let lastCrs: string | undefined;
  let projection = given;
  const readPosition: PositionReader = (position, feature, fix) => {
    const crs = feature.crs ?? frame.crs;
    if (crs !== lastCrs) {
      if (!frame.geographic && !given && geographic !== (crs !== undefined)) {
        throw intake.fault(
          prose`only some geometries name their system. Give that of the others with ${option('crs')}.`,
          feature.at,
        );
      }
      projection = crs === undefined ? given : systems.own(crs, intake);
      lastCrs = crs;
    }
    const point = readNumbers(position, feature, fix);
    if (projection) point.set(systems.locate(projection, point[0], point[1]));
    return point;
  };
  return { readPosition, geographic };
}

function beginsInDegrees({ lines, points }: Feature): boolean {
  return mayBeDegrees(lines.at(0)?.[0] ?? points.at(0));
}

export function areMostlyDegrees(features: readonly Feature[]): boolean {
  const positions = features.flatMap(({ lines, points }) => [...lines, points].flat());
  return 2 * positions.filter(mayBeDegrees).length > positions.length;
}

function mayBeDegrees(position: unknown): boolean {
  if (!Array.isArray(position)) return true;
  return isInDegrees(Number(cellText(position[0])), Number(cellText(position[1])));
}

/** The reader returns the same array every time. */
function createNumberReader(intake: Intake): PositionReader {
  const { options, systems } = intake;
  const { z } = options;
  if (z !== undefined && z !== '3') {
    throw intake.fault(
      prose`in a geometry the height is the third number of a position. Give ${option('z', '3')}.`,
    );
  }
  const axes = z === undefined ? 2 : 3;
  const into = new Float64Array(3);
  return (position, _, fix) => {
    if (position === null) return into.fill(NaN, 0, axes);
    if (!Array.isArray(position) || position.length < axes) {
      const expected = axes === 2 ? '[longitude, latitude]' : '[longitude, latitude, height]';
      return into.fill(systems.unplaced(`fix ${fix + 1} is not of the form ${expected}.`), 0, axes);
    }
    for (let axis = 0; axis < axes; axis++) {
      const value: unknown = position[axis];
      const number = typeof value === 'string' && value.trim() ? Number(value) : value;
      if (number !== null && !Number.isFinite(number)) {
        const shown = cellText(value) || 'something else';
        const why = `fix ${fix + 1} has ${shown} where a finite number belongs.`;
        return into.fill(systems.unplaced(why), 0, axes);
      }
      into[axis] = (number as number | null) ?? NaN;
    }
    return into;
  };
}
