import { fixAt, positionsIn, type Chart, type Point, type Space } from '@tmtb/geom/internal';
import { searchFor, type Outcome, type SearchRequest } from '@tmtb/search/internal';
import { Bisector, searchInTime, timedTolerance, Timetable } from '@tmtb/visits/internal';
import { bisectLeft, bisectRight } from 'd3-array';
import { twinsIn } from './twins.js';

/** A place for a site, ready to be measured from. */
export interface Place {
  readonly chart: Chart;
  /** The centre, embedded. */
  readonly point: Float64Array;
}

/** What it takes for a site to serve a track: to be touched by it, or to have it stay. */
export class Rule {
  /** For each track, the first that is just like it. Only those are ever measured. */
  readonly twins: readonly number[];
  readonly timetable?: Timetable;
  private readonly bisector?: Bisector;
  /** For each track, a ball that holds it: its first fix, embedded, and then a radius. */
  private readonly balls: Float64Array;
  private readonly dimension: number;
  private readonly slack: number;

  /** @param stay In seconds. */
  constructor(
    readonly space: Space,
    stay = 0,
  ) {
    const { tracks } = space;
    this.twins = twinsIn(tracks, stay > 0);
    this.timetable = stay > 0 ? new Timetable(space, { stay }) : undefined;
    this.bisector = this.timetable && new Bisector(this.timetable);
    this.dimension = Math.max(3, tracks.dimension);
    this.slack = space.tolerance(0);
    this.balls = new Float64Array((this.dimension + 1) * this.twins.length);
    for (const track of positionsIn(tracks).filter((one) => this.twins[one] === one)) {
      const { chart, point } = this.placeAt(fixAt(tracks, tracks.offsets[track]));
      this.balls.set([...point, chart.spreadOf(track)], (this.dimension + 1) * track);
    }
  }

  /** How far below a radius a lower bound may lie and still prove it. */
  tolerance(radius: number): number {
    return this.timetable ? timedTolerance(this.space, radius) : this.space.tolerance(radius);
  }

  /** The smallest ball that serves some tracks. */
  search(request: SearchRequest): Outcome {
    return this.timetable ? searchInTime(this.timetable, request) : searchFor(this.space, request);
  }

  placeAt(center: Point): Place {
    const [chart, point] = [this.space.chartAt(center), new Float64Array(this.dimension)];
    this.space.gauge.embed(chart.center, point);
    return { chart, point };
  }

  /** The radius with which a place serves a track. From `tooFar` on, any larger number will do. */
  radiusFor(place: Place, track: number, tooFar = Infinity): number {
    const { timetable, bisector, twins } = this;
    if (this.isBeyond(place, twins[track], tooFar)) return Infinity;
    if (!timetable || !bisector) return place.chart.distanceTo(twins[track], 0, tooFar);
    return bisector.leastRadius(place.chart.center, 1, timetable.whole([twins[track]]), tooFar);
  }

  serves(place: Place, track: number, limit: number): boolean {
    if (this.isBeyond(place, this.twins[track], limit)) return false;
    if (this.timetable) return this.radiusFor(place, track, limit) <= limit;
    // Most tracks are far away, and this rules them out without finding their nearest point.
    if (place.chart.segmentsWithin(track, limit, 0)?.length === 0) return false;
    return place.chart.distanceTo(track, limit, limit + this.tolerance(limit)) <= limit;
  }

  /** For each track, which of the places serves it with the least radius, if any does below `tooFar`. */
  nearestOf(places: readonly Place[], tooFar = Infinity): { site: number; distance: number }[] {
    const all: ReturnType<Rule['nearestOf']> = [];
    const order = [...places.keys()].sort((a, b) => places[a].point[0] - places[b].point[0]);
    const xs = order.map((i) => places[i].point[0]);
    this.twins.forEach((twin, track) => {
      if (twin < track) return all.push(all[twin]);
      const [x, room] = [this.balls[(this.dimension + 1) * track], this.roomOf(track, tooFar)];
      const near = order.slice(bisectLeft(xs, x - room), bisectRight(xs, x + room));
      let [site, distance] = [-1, Infinity];
      for (const i of near.sort((a, b) => a - b)) {
        const radius = this.radiusFor(places[i], track, Math.min(distance, tooFar));
        if (radius < Math.min(distance, tooFar)) [site, distance] = [i, radius];
      }
      return all.push({ site, distance });
    });
    return all;
  }

  /** A quick test, which settles most pairs where there are many sites. A chord is never too long. */
  private isBeyond({ point }: Place, track: number, limit: number): boolean {
    const { balls, dimension } = this;
    const at = (dimension + 1) * track;
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) squared += (balls[at + axis] - point[axis]) ** 2;
    return squared > this.roomOf(track, limit) ** 2;
  }

  /** How far from a track's first fix a place may serve it. Twice the limit allows for any rounding. */
  private roomOf(track: number, limit: number): number {
    return this.balls[(this.dimension + 1) * (track + 1) - 1] + 2 * limit + this.slack;
  }
}
