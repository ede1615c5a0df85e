// The sentences that every report has. Each question adds its own.
import {
  countOf,
  distance,
  formatCoordinate,
  formatCount,
  formatDegrees,
  formatDuration,
  lengthNoise,
  prose,
  sizeOf,
  type Fact,
  type Point,
  type Report,
  type Result,
  type Text,
} from '@tmtb/geom/internal';
import type { Projection, Reading } from '@tmtb/io';
import type { TrimOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import { endsOf } from '../prepare/trim/window.js';
import { conditionOf } from '../questions/criterion.js';
import type { Solved } from '../questions/question.js';
import { isCountUnproven } from './warnings.js';

const IN_DIAGRAM = { vertex: 'on a vertex', edge: 'on an edge', cell: 'inside a cell' };

export function reportOn(solved: Solved, warnings: readonly Text[]): Report {
  const { prepared, posed, request, solution } = solved;
  const { sites, apart, location } = solution;
  const all = [...posed.values()];
  const findings = [
    ...all.flatMap((one) => one.facts?.(solution, solved.criterion) ?? []),
    { label: 'Given', items: [...limitsOf(solved), ...all.flatMap(({ limits = [] }) => limits)] },
    { label: 'Diagram', items: location ? [`the centre is ${IN_DIAGRAM[location.kind]}`] : [] },
  ];
  const columns = all.flatMap((one) => (sites && one.siteColumn?.(sites)) ?? []);
  return {
    proof: proofOf(solved),
    findings: findings.filter(({ items }) => items.length > 0),
    input: inputOf(prepared),
    ...((apart !== undefined || (sites?.length ?? 0) > 1) && {
      sites: {
        title:
          apart === undefined
            ? 'Known places, best first'
            : `Sites at least ${prepared.describeDistance(apart)} apart`,
        // Remarks have no heading, and come last.
        columns: columns
          .filter(({ cells }) => cells.some(Boolean))
          .sort((a, b) => +!a.heading - +!b.heading),
      },
    }),
    visits: visitsTitle(solved),
    skip: request.skip,
    warnings: warnings.map((warning) => prose`${warning}`),
  };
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
}: Prepared): Fact[] {
  return describeInput({ tracks, files, dropped, projection });
}

function visitsTitle({ prepared, options: { reach }, criterion }: Solved): string | undefined {
  if (reach !== undefined) return `Visits within ${prepared.describeDistance(reach)} of the centre`;
  if (criterion.timeless && !criterion.candidates) return undefined;
  return `Visits to the ${prepared.shape}`;
}

function proofOf(solved: Solved): string {
  const { prepared, posed, criterion, request, solution } = solved;
  const { proven, radius, lowerBound } = solution;
  if (isCountUnproven(solved)) return 'another place may have more tracks within reach';
  if (!proven) {
    return `the smallest radius lies between ${prepared.describeLength(lowerBound)} and ${prepared.describeLength(radius)}`;
  }
  const allowed =
    criterion.candidates || [...posed.values()].some(({ places }) => places) ? 'allowed ' : '';
  // If no smaller ball can skip as many as were allowed, none can skip the few that this one does.
  const skip = Math.min(request.skip, solution.skipped?.length ?? Infinity);
  const rest = skip > 0 ? `all but ${countOf(skip, 'track')}` : 'every track';
  const touched =
    solution.reach && skip > 0 ? countOf(sizeOf(prepared.given).tracks - skip, 'track') : rest;
  return `no smaller ${allowed}${prepared.shape} touches ${touched}${conditionOf(criterion)}`;
}

/** The limits as they were understood, so that a slip in a unit or a time zone shows. */
export function limitsOf({
  prepared,
  options: { maxGap, maxSpeed },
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
    ...(maxSpeed === undefined ? [] : [`no leg faster than ${speed(maxSpeed)}`]),
    ...(maxGap === undefined ? [] : [`no leg longer than ${formatDuration(maxGap)}`]),
  ];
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
  if (unit === 'input') {
    const noise = lengthNoise(ball);
    return center.map((_, axis) => ({
      heading: 'xyz'[axis],
      of: (point) => formatCoordinate(point[axis], radius, noise),
    }));
  }
  const all: Coordinate[] = [
    { heading: 'latitude', of: (point) => formatDegrees(point[1], radius) },
    { heading: 'longitude', of: (point) => formatDegrees(point[0], radius) },
    { heading: 'height', of: (point) => `${point[2].toFixed(1)} m` },
  ];
  return [
    ...all.slice(0, center.length),
    ...(projection ? projected(projection, center, radius) : []),
  ];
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
