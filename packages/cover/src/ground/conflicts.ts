import type { Chart, Point, Space } from '@tmtb/geom/internal';
import { isWithin } from '../distances.js';

/** In the plane, so many tracks mostly decide where a site can be. */
const FIRST_GROUP = 3;

/**
 * Small groups of tracks that no one place serves. Boxes can only approach the place where two
 * tracks are just within reach, or just not. The exact search decides that, once for all boxes.
 */
export class Conflicts {
  readonly known: (readonly number[])[] = [];

  /** @param placeFor A place that serves all of a few tracks, if there is one. */
  constructor(
    private readonly space: Space,
    private readonly limit: number,
    private readonly placeFor: (tracks: readonly number[], start: Point) => Point | undefined,
  ) {}

  /** Returns a place that serves all the tracks, or else adds a conflict among them to `known`. */
  decide(tracks: readonly number[], near: Point): Point | undefined {
    const { space, limit } = this;
    let group = farthestOf(tracks, space.chartAt(near), FIRST_GROUP);
    for (let place; (place = this.placeFor(group, near));) {
      const chart = space.chartAt(place);
      const far = tracks.filter(
        (track) => !group.includes(track) && !isWithin(space, chart, track, limit),
      );
      if (far.length === 0) return place;
      group.push(...farthestOf(far, chart, 1));
    }
    // The smaller a conflict, the more boxes it applies to.
    for (const track of group) {
      const others = group.filter((other) => other !== track);
      if (others.length > 1 && !this.placeFor(others, near)) group = others;
    }
    this.known.push(group);
    return undefined;
  }
}

function farthestOf(tracks: readonly number[], chart: Chart, count: number): number[] {
  return tracks
    .map((track) => ({ track, distance: chart.distanceTo(track) }))
    .sort((a, b) => b.distance - a.distance)
    .slice(0, count)
    .map(({ track }) => track);
}
