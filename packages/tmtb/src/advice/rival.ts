import { norm, type Ball } from '@tmtb/geom/internal';
import { searchFor } from '@tmtb/search/internal';
import type { Problem } from '../problem.js';
import { ADVICE_BOXES } from './effort.js';

/** Elsewhere is half a radius away or, for a tiny ball, this share of a binding track's spread. */
const ELSEWHERE = 0.01;
/** As good is a radius that has grown by at most this share of that way, and by at most a half. */
const FLAT = 0.02;

/** Says so if a centre elsewhere is about as good. */
export function adviseOnRival(
  problem: Problem,
  { center, radius }: Ball,
  binding: number,
): string[] {
  const { space, request } = problem;
  const chart = space.chartAt(center);
  const tolerance = space.boundaryTolerance(radius);
  const away = Math.max(radius / 2, ELSEWHERE * chart.spreadOf(binding));
  if (FLAT * away <= tolerance) return [];
  const rival = searchFor(space, {
    ...request,
    avoidBalls: [...request.avoidBalls, { center, radius: away }],
    ceiling: radius + Math.min(FLAT * away, radius / 2) + tolerance,
    firstWillDo: true,
    mostBoxes: ADVICE_BOXES,
  });
  if (!rival) return [];
  const distance = problem.describeLength(norm(chart.offsetOf(rival.center)));
  return [
    `This is not the only best centre: one ${distance} away does about as well, with a radius of ${problem.describeLength(rival.radius)}. --sites 5 lists other places.`,
  ];
}
