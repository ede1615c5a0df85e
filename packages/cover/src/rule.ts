import { fixAt, type Chart, type Point, type Space } from '@tmtb/geom/internal';
import { searchFor, type Outcome, type SearchRequest } from '@tmtb/search/internal';
import { Bisector, searchInTime, timedTolerance, Timetable } from '@tmtb/visits/internal';
import { BallIndex, type EmbeddedBall } from './ball-index.js';
import { twinsIn } from './twins.js';

/** A place for a site, ready to be measured from. */
export interface Place {
  readonly chart: Chart;
  /** The centre, embedded. */
  readonly point: Float64Array;
}

/** A place's position in a list, and the radius with which it serves a track. */
export interface Nearest {
  readonly site: number;
  readonly distance: number;
}

const NONE: Nearest = { site: -1, distance: Infinity };

/** What it takes for a site to serve a track: to be touched by it, or to have it stay. */
export class Rule {
  /** For each track, the first that is just like it. Only those are ever measured. */
  readonly twins: readonly number[];
  readonly timetable?: Timetable;
  private readonly bisector?: Bisector;
  /** For each track, a ball about its first fix that holds it. */
  private readonly balls: Required<EmbeddedBall>[] = [];
  private index?: BallIndex;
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
    for (const [track, twin] of this.twins.entries())
      this.balls.push(twin < track ? this.balls[twin] : this.ballAbout(track));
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
    if (this.isBeyond(place, track, tooFar)) return Infinity;
    if (!timetable || !bisector) return place.chart.distanceTo(twins[track], 0, tooFar);
    return bisector.leastRadius(place.chart.center, 1, timetable.whole([twins[track]]), tooFar);
  }

  serves(place: Place, track: number, limit: number): boolean {
    if (this.isBeyond(place, track, limit)) return false;
    if (this.timetable) return this.radiusFor(place, track, limit) <= limit;
    // Most tracks are far away, and this rules them out without finding their nearest point.
    if (place.chart.segmentsWithin(track, limit, 0)?.length === 0) return false;
    return place.chart.distanceTo(track, limit, limit + this.tolerance(limit)) <= limit;
  }

  /** In order, every track that a place may serve. */
  tracksNear({ point }: Place, limit: number): number[] {
    this.index ??= new BallIndex(this.balls);
    return this.index.near(point, this.marginOf(limit));
  }

  /** In order, every place of an index that may serve a track. */
  placesNear(track: number, places: BallIndex, limit: number): number[] {
    const { point, radius } = this.balls[track];
    return places.near(point, radius + this.marginOf(limit));
  }

  /** For any track, the first of the places that serves it with the least radius, if any does below `tooFar`. */
  nearestAmong(places: readonly Place[], tooFar = Infinity): (track: number) => Nearest {
    if (places.length === 0) return () => NONE;
    const index = new BallIndex(places);
    const nearestTo = (track: number): Nearest => {
      let best = NONE;
      const consider = (site: number): void => {
        const toBeat = Math.min(best.distance + (site < best.site ? this.slack : 0), tooFar);
        const distance = this.radiusFor(places[site], track, toBeat);
        if (distance < toBeat && distance <= best.distance) best = { site, distance };
      };
      // A good guess leaves few rivals.
      const guess = index.aboutNearest(this.balls[track].point);
      consider(guess);
      for (const site of this.placesNear(track, index, Math.min(best.distance, tooFar)))
        if (site !== guess) consider(site);
      return best;
    };
    const known: Nearest[] = [];
    return (track) => (known[this.twins[track]] ??= nearestTo(this.twins[track]));
  }

  private ballAbout(track: number): Required<EmbeddedBall> {
    const { tracks } = this.space;
    const { chart, point } = this.placeAt(fixAt(tracks, tracks.offsets[track]));
    return { point, radius: chart.spreadOf(track) };
  }

  /** A quick test, which settles most pairs where there are many sites. A chord is never too long. */
  private isBeyond({ point }: Place, track: number, limit: number): boolean {
    const ball = this.balls[track];
    let squared = 0;
    for (let axis = 0; axis < point.length; axis++)
      squared += (ball.point[axis] - point[axis]) ** 2;
    return squared > (ball.radius + this.marginOf(limit)) ** 2;
  }

  /** How far outside a track's ball a place may serve it. Twice the limit allows for any rounding. */
  private marginOf(limit: number): number {
    return 2 * limit + this.slack;
  }
}
