import {
  badOption,
  Crew,
  finish,
  mention,
  prose,
  type Steps,
  type Surface,
} from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import { Labellings, untilStopped, type Study } from '@tmtb/scan/internal';
import { Clock, type Places } from '@tmtb/search/internal';
import { checkRequest } from './check.js';
import { regionsOf } from './contours.js';
import { findingsAt } from './findings.js';
import { findFits, type Fit } from './fit.js';
import { Frame } from './frame.js';
import { Ground } from './ground.js';
import { chancesOf, weighPlace } from './places.js';
import { posteriorOf, type Posterior } from './posterior.js';
import { ShuffleTest, tilesToTest } from './shuffle-test.js';
import { strayingOf } from './straying.js';
import type { Tile } from './tiles.js';
import type { ChanceTest, LocatedSource, SourceRequest } from './types.js';

const LEVELS = [0.5, 0.8, 0.95];
/** Where no error is given: metres on the Earth, and a share of the reach in the plane, whose unit is unknown. */
const USUAL_ERROR = { metres: 10, share: 1 / 10 };

/**
 * Maps where one source of the cases may be, given that there is one. With no controls in the
 * study, it maps where the cases have most in common. On the Earth, the tracks must be marked
 * `geographic`.
 *
 * @throws {InputError} If the tracks or options are unusable, or the map would be too large.
 */
export function locateSource(space: Space, study: Study, options: SourceRequest): LocatedSource {
  return finish(locateFor(space, study, options, new Clock(options)));
}

/** The same, with limits on where the source may lie. */
export function* locateFor(
  space: Space,
  study: Study,
  request: SourceRequest & Places,
  clock: Clock,
  crew = new Crew(space.tracks),
): Steps<LocatedSource> {
  checkRequest(space, study, request);
  const { reach, level = 0.95, at, onProgress } = request;
  const { error = space.tracks.geographic ? USUAL_ERROR.metres : USUAL_ERROR.share * reach } =
    request;
  const frame = new Frame(space, reach);
  const check = (): void => clock.check();

  let stopped = 'map' as LocatedSource['stopped'];
  const fits: Fit[] = [];
  let tested: Tile[] = [];
  yield* untilStopped(clock, function* () {
    const straying = strayingOf(space.tracks, frame, error, check);
    yield;
    const ground = new Ground({ ...request, space, frame, straying, error, check }, reach);
    // The test looks at more ground than the map, so it is the first to be refused.
    if (study.isCase.includes(false) && request.permutations !== 0) tested = tilesToTest(ground);
    yield* findFits(ground, study, fits, crew, (done) => onProgress?.({ stage: 'map', done }));
    stopped = undefined;
  });
  const mapped = fits.filter(({ survey }) => survey.blocks.length > 0);
  if (mapped.length === 0) throw nothingMapped(stopped !== undefined);

  // The test and the counts keep to the given reach, even if the map is drawn at a wider one.
  const [given] = mapped;
  const { ground, risk, survey } = mapped[mapped.length - 1];
  const map = posteriorOf(ground, survey, clock.isOver());
  const levels = [...new Set([...LEVELS, level])].sort((a, b) => a - b);
  const { regions, center } = regionsOf(ground, map, levels);
  const region = regions[levels.indexOf(level)];

  const logs: number[] = [];
  yield* untilStopped(clock, function* () {
    for (const place of stopped ? [] : (at ?? [])) {
      onProgress?.({ stage: 'places', done: logs.length / (at?.length ?? 1) });
      check();
      logs.push(weighPlace(ground, risk, map, place));
      yield;
    }
  });
  const isRanked = logs.length === at?.length;
  if (at && !isRanked) stopped ??= 'places';
  const { isCut, ...test } = yield* testOf(given, tested, request, clock, crew);
  if (isCut) stopped ??= 'shuffles';
  return {
    ...{ center, reach, error, region },
    contours: regions.map(({ level, size, polygons }) => ({ level, size, polygons })),
    surface: surfaceOf(frame, map),
    straying: map.straying,
    ...findingsAt(given, center),
    ...(ground.reach > reach && { widerReach: ground.reach }),
    ...(isRanked && chancesOf(logs, map, survey.area)),
    ...test,
    ...(stopped && { stopped }),
  };
}

function* testOf(
  { ground, risk }: Fit,
  tiles: readonly Tile[],
  { permutations = 999, seed = 1, onProgress }: SourceRequest,
  clock: Clock,
  crew: Crew,
): Steps<Partial<ChanceTest> & { isCut?: boolean }> {
  const { design } = risk;
  if (!design || permutations === 0) return {};
  const labellings = new Labellings(design, permutations, seed);
  let [asGood, tried] = [0, 0];
  yield* untilStopped(clock, function* () {
    clock.check();
    const test = new ShuffleTest(ground, risk, design, tiles, crew);
    yield* test.findTarget();
    for (const batch of labellings.batches()) {
      asGood += yield* test.asGoodIn(batch, (done) =>
        onProgress?.({ stage: 'shuffles', done: (tried + done * batch.count) / labellings.count }),
      );
      tried += batch.count;
    }
  });
  const isCut = tried < labellings.count;
  if (tried === 0) return { isCut };
  const exact = labellings.exact && !isCut;
  const [p, leastP] = [asGood, +exact].map((count) => labellings.pValue(count, tried));
  return { p, permutations: tried, exact, leastP, isCut };
}

function surfaceOf(frame: Frame, { step, sheets }: Posterior): Surface {
  return {
    cell: [step / frame.units[0], step / frame.units[1]],
    sheets: sheets.map(({ west, south, columns, rows, densities }) => {
      const corner = frame.pointAt(west, south);
      const values = densities.map((density, cell) => {
        const y = south + (Math.floor(cell / columns) + 0.5) * step;
        return density * frame.stretchAt(y) * step ** 2;
      });
      return { west: corner[0], south: corner[1], columns, rows, values };
    }),
  };
}

function nothingMapped(wasStopped: boolean): Error {
  return badOption(
    wasStopped
      ? prose`The work stopped before any place was mapped. Give it longer with ${mention('timeLimit')}.`
      : prose`No case came near any place where the source may lie. Check ${mention('within')} and ${mention('avoid')}, or give a larger ${mention('reach')}.`,
  );
}
