// Answers to each question, written out.
import { toTrackSet } from '@tmtb/geom';
import { sceneOf, sceneOfCover, sceneOfScan, type MapOptions } from '../dist/index.js';
import { resultAt } from './results.js';

export const NOON = Date.UTC(2024, 4, 1, 12);
export const MINUTE = 60_000;

/** A fix a minute. The first track crosses the circle in one leg; the second rests in it, going west. */
export function visitsScene(ids = ['crosser', 'rester'], options?: MapOptions, counting = false) {
  const lists = [[[-50, 6], [50, 6]], [[20, 0], [0, 0], [-4, 0], [-34, 0]]]; // prettier-ignore
  const result = resultAt([0, 0], lists, { ids });
  const times = Float64Array.from([0, 1, 0, 1, 2, 3], (minutes) => NOON + minutes * MINUTE);
  const visit = (from: number, to: number, fixes: number) => ({
    ...{ enter: NOON + from * MINUTE, leave: NOON + to * MINUTE, fixes },
  });
  const visits = [visit(0.42, 0.58, 0), visit(0.5, 2.2, 2)];
  const touches = result.touches.map((touch, i) => ({
    ...touch,
    visits: [visits[i]],
    ...(counting && { countingVisit: visits[i] }),
  }));
  const known = [{ center: [0, 0] }, { center: [0, -8], name: ids[0] }];
  return sceneOf(
    { ...result, tracks: { ...toTrackSet(lists), times }, touches, known, reach: { distance: 10 } },
    options,
  );
}

const ROUTES = [[[-9, 1], [9, 1]], [[0, -1]], [[20, -9], [20, 9]], [[40, 0]]]; // prettier-ignore

export function scanScene(ids: string[]) {
  const result = resultAt([0, 0], ROUTES, { ids, skip: 2 });
  return sceneOfScan({
    ...result,
    touches: result.touches.map((touch, i) => ({ ...touch, isCase: i % 2 === 0 })),
    cases: { tracks: 2, inside: 1 },
    controls: { tracks: 2, inside: 1 },
    report: { verdict: 'No place stands out.', circle: [], findings: [] },
  });
}

export function coverScene(ids: string[], name: string) {
  const { tracks, touches, unit } = resultAt([0, 0], ROUTES, { ids });
  return sceneOfCover({
    ...{ tracks, unit, served: 3, givenReach: 2, report: { findings: [] } },
    sites: [{ center: [0, 0], radius: 1, tracks: ids.slice(0, 2) }],
    existing: [{ center: [21, 0], radius: 1, tracks: [ids[2]], name }],
    touches: touches.map((touch, i) => ({ ...touch, site: i >> 1, skipped: i === 3 })),
  });
}
