import type { Point } from '@tmtb/geom/internal';
import type { Rule } from '../rule.js';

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
    private readonly rule: Rule,
    private readonly limit: number,
    private readonly placeFor: (tracks: readonly number[], start: Point) => Point | undefined,
  ) {}

  /** Returns a place that serves all the tracks, or else adds a conflict among them to `known`. */
  decide(tracks: readonly number[], near: Point): Point | undefined {
    const { rule, limit } = this;
    let group = this.farthestOf(tracks, near, FIRST_GROUP);
    for (let place; (place = this.placeFor(group, near));) {
      const there = rule.placeAt(place);
      const far = tracks.filter(
        (track) => !group.includes(track) && !rule.serves(there, track, limit),
      );
      if (far.length === 0) return place;
      group.push(...this.farthestOf(far, place, 1));
    }
    // The smaller a conflict, the more boxes it applies to.
    for (const track of group) {
      const others = group.filter((other) => other !== track);
      if (others.length > 1 && !this.placeFor(others, near)) group = others;
    }
    this.known.push(group);
    return undefined;
  }

  private farthestOf(tracks: readonly number[], center: Point, count: number): number[] {
    const place = this.rule.placeAt(center);
    return tracks
      .map((track) => ({ track, radius: this.rule.radiusFor(place, track) }))
      .sort((a, b) => b.radius - a.radius)
      .slice(0, count)
      .map(({ track }) => track);
  }
}
