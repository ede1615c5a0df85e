// The sentences that every command's report has.
import {
  countOf,
  formatCoordinate,
  formatCount,
  formatDegrees,
  formatDuration,
  type Column,
  type Fact,
  type Result,
} from '@tmtb/core/internal';
import { distance, resolutionOf, sizeOf, type Point } from '@tmtb/geom/internal';
import type { Projection, Reading } from '@tmtb/io';
import type { TrimOptions } from '../options/types.js';
import { describeJoin } from '../prepare/line-list/join.js';
import type { Prepared } from '../prepare/prepared.js';
import { endsOf } from '../prepare/trim/window.js';
import { exactDuration } from '../questions/time/exact-duration.js';

/** The progress of a search: what is sought lies between the best so far and a bound. */
export function describeBounds(
  what: string,
  ends: number[],
  show: (end: number) => string,
): string {
  return `${what} between ${show(Math.min(...ends))} and ${show(Math.max(...ends))}`;
}

export function describeInput({
  tracks,
  files,
  dropped,
  projection,
}: Pick<Reading, 'tracks' | 'files' | 'dropped' | 'projection'>): Fact[] {
  const size = sizeOf(tracks);
  const counts = [countOf(size.tracks, 'track'), countOf(size.fixes, 'fix', 'fixes')];
  const reasons = Object.entries(dropped).map(([why, count]) => `${formatCount(count)} ${why}`);
  const columns = files.flatMap(({ columns: used }) =>
    Object.entries(used).map(([role, name]) => (role === name ? name : `${role} = ${name}`)),
  );
  return [
    {
      label: 'Read',
      items: files.length > 1 ? [countOf(files.length, 'file'), ...counts] : counts,
    },
    { label: 'Dropped', items: reasons.length > 0 ? reasons : ['nothing'] },
    { label: 'Columns', items: [...new Set(columns)] },
    ...(projection ? [{ label: 'System', items: [`x and y are in ${projection.name}`] }] : []),
  ];
}

export function inputOf({
  trimmed: { dropped },
  given: tracks,
  files,
  projection,
  join,
}: Prepared): Fact[] {
  return [
    ...describeInput({ tracks, files, dropped, projection }),
    ...(join ? [describeJoin(join)] : []),
  ];
}

/** The limits as they were understood, so that a slip in a unit or a time zone shows. */
export function limitsOf({
  prepared,
  options: { maxGap, maxSpeed, incubation },
}: {
  prepared: Prepared;
  options: TrimOptions;
}): string[] {
  const { window } = prepared.trimmed;
  const speed = (perSecond: number): string =>
    prepared.geographic
      ? `${Number((3.6 * perSecond).toPrecision(4))} km/h`
      : `${prepared.describeLength(perSecond)} a second`;
  return [
    ...(window ? endsOf(window).map((end) => `${end} UTC`) : []),
    ...(incubation
      ? [
          `from ${exactDuration(incubation[1])} to ${exactDuration(incubation[0])} before each onset`,
        ]
      : []),
    ...(maxSpeed === undefined ? [] : [`no leg faster than ${speed(maxSpeed)}`]),
    ...(maxGap === undefined ? [] : [`no leg longer than ${formatDuration(maxGap)}`]),
  ];
}

/** What says how a point of these tracks is shown. */
export function frameOf({
  unit,
  given,
  projection,
}: Prepared): Pick<Result, 'unit' | 'tracks'> & Pick<Reading, 'projection'> {
  return { unit, tracks: given, projection };
}

interface Coordinate {
  readonly heading: string;
  readonly of: (point: Point) => string;
}

/** How to show each coordinate, with enough digits to place a point well within the ball. */
export function coordinatesOf(
  ball: Pick<Result, 'center' | 'radius' | 'unit' | 'tracks'> & Pick<Reading, 'projection'>,
): Coordinate[] {
  const { center, radius, unit, projection } = ball;
  const resolution = resolutionOf(ball);
  if (unit === 'input') {
    return center.map((_, axis) => ({
      heading: 'xyz'[axis],
      of: (point) => formatCoordinate(point[axis], radius, resolution),
    }));
  }
  const all: Coordinate[] = [
    { heading: 'latitude', of: (point) => formatDegrees(point[1], radius, resolution) },
    { heading: 'longitude', of: (point) => formatDegrees(point[0], radius, resolution) },
    { heading: 'height', of: (point) => `${point[2].toFixed(1)} m` },
  ];
  return [
    ...all.slice(0, center.length),
    ...(projection ? projected(projection, center, radius) : []),
  ];
}

/** A column for each coordinate of the sites' centres, with as many digits as `ball` needs. */
export function placeColumns(
  ball: Parameters<typeof coordinatesOf>[0],
  sites: readonly { readonly center: Point }[],
): Column[] {
  return coordinatesOf(ball).map(({ heading, of }) => ({
    heading,
    cells: sites.map(({ center }) => of(center)),
  }));
}

/** Each coordinate of a ball's centre with its heading, as in "latitude 50.2". */
export function describeCenter(ball: Parameters<typeof coordinatesOf>[0]): string[] {
  return coordinatesOf(ball).map(({ heading, of }) => `${heading} ${of(ball.center)}`);
}

/** The system's unit may be a metre, a foot or a degree, so the digits go by a step of about a metre. */
function projected(
  projection: Projection,
  [longitude, latitude]: Point,
  radius: number,
): Coordinate[] {
  const at = ([x, y]: Point): number[] => projection.fromLonLat(x, y);
  const step = distance(
    at([longitude, latitude]),
    at([longitude, latitude - (latitude > 0 ? 1e-5 : -1e-5)]),
  );
  const decimals = Math.max(0, Math.ceil(-Math.log10(step)) + (radius >= 100 ? 0 : 2));
  return ['x', 'y'].map((heading, axis) => ({
    heading,
    of: (point) =>
      Number.isFinite(at(point)[axis] + step) ? at(point)[axis].toFixed(decimals) : 'off the map',
  }));
}
