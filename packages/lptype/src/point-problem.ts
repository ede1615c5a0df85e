import { fixAt, type Point } from '@tmtb/geom/internal';
import { BallProblem } from './ball-problem.js';
import { extendPointBasis, pointBasisOf, type PointBasis } from './point-basis.js';
import { slackFor } from './slack.js';

/** k = 0: the minimum enclosing ball. */
export class PointProblem extends BallProblem<PointBasis> {
  squaredDistance(center: Point, track: number): number {
    const { coords, dimension } = this.tracks;
    if (dimension === 2) {
      // Without the loop, this takes half the time.
      return (coords[2 * track] - center[0]) ** 2 + (coords[2 * track + 1] - center[1]) ** 2;
    }
    let squared = 0;
    for (let axis = 0, i = track * dimension; axis < dimension; axis++, i++) {
      const gap = coords[i] - center[axis];
      squared += gap * gap;
    }
    return squared;
  }

  protected basisOf(input: number): PointBasis {
    return pointBasisOf([{ input, point: fixAt(this.tracks, input), weight: 1 }]);
  }

  protected extendBasis(basis: PointBasis, input: number): PointBasis {
    const slack = slackFor(basis.radius, this.largestCoordinate) / 2;
    return extendPointBasis(basis, input, fixAt(this.tracks, input), slack);
  }

  tracksOf({ members }: PointBasis): number[] {
    return members.filter(({ weight }) => weight > 0).map(({ input }) => input);
  }
}
