import { ballOf, type Ball } from '@tmtb/geom/internal';
import type { ScoredCircle } from '@tmtb/scan';
import { pose, toolsFor } from '../../questions/pose.js';
import type { SolveOptions } from '../../options/types.js';
import { gather } from '../../prepare/gather.js';
import { Prepared } from '../../prepare/prepared.js';
import type { GroupCount, ScanSite } from './types.js';

/** The circle is what was asked, so the proof of its ball gets only this much work: a second or two. */
const MOST_WORK_ON_BALL = 600_000;

/** A circle in the caller's terms, with its counts, its ratios and its ball. */
export function siteOf(
  prepared: Prepared,
  isCase: readonly boolean[],
  circle: ScoredCircle,
  limits: SolveOptions,
): ScanSite {
  const { center, radius, score, p, inside } = circle;
  const [cases, controls] = [true, false].map((label): GroupCount => {
    const ids = inside.filter((track) => isCase[track] === label).map((one) => prepared.idOf(one));
    return { tracks: isCase.filter((one) => one === label).length, inside: ids.length, ids };
  });
  const [casesOutside, controlsOutside] = [cases, controls].map((one) => one.tracks - one.inside);
  const ratio = (over: number, under: number): number | null => (under > 0 ? over / under : null);
  const sick = inside.filter((track) => isCase[track]);
  return {
    center: prepared.toInput(center),
    radius,
    score,
    p,
    cases,
    controls,
    riskRatio: ratio(cases.inside * (casesOutside + controlsOutside), inside.length * casesOutside),
    oddsRatio: ratio(cases.inside * controlsOutside, controls.inside * casesOutside),
    ball: smallestBall(prepared, sick, circle, limits),
  };
}

function smallestBall(
  { given, geographic }: Prepared,
  tracks: readonly number[],
  circle: ScoredCircle,
  limits: SolveOptions,
): Ball {
  const some = new Prepared(gather([given, tracks]), { geographic });
  const { search, criterion } = toolsFor(some, limits, [...pose(some, limits).values()]);
  // Of equally small balls, as for one case, the start favours that beside the circle.
  const found = search({ mostWork: MOST_WORK_ON_BALL, start: circle.center }).ball;
  // A search that stopped early may have done no better than the circle's own centre.
  const radius = criterion.radiusAt(circle.center, 0);
  const best = found && found.radius < radius ? found : { center: circle.center, radius };
  const ball = ballOf(
    best.center,
    best.radius,
    found?.lowerBound ?? 0,
    criterion.tolerance(radius),
  );
  return { ...ball, center: some.toInput(ball.center), proven: found?.proven ?? ball.proven };
}
