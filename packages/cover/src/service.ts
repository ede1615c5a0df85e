import type { Point } from '@tmtb/geom';
import type { Demand, Ground, Scout } from './ground/ground.js';
import type { Rule } from './rule.js';
import { MaximalSets, type Column } from './sets/maximal-sets.js';

/** A place for a site, with all the waiting tracks that it would serve. */
export interface Spot {
  readonly center: Point;
  readonly tracks: readonly number[];
}

/** Sums of weights that differ by less than this share are taken to be equal. */
export const WEIGHT_SLACK = 1e-7;

/** What new sites with one reach can do for the tracks. */
export class Service {
  /** The reach, with its tolerance. */
  readonly limit: number;
  /** The tracks that no existing site serves, and that a new one could. The first of alike tracks stands for all. */
  readonly waiting: number[] = [];
  /** The tracks that neither can. */
  readonly unreachable: number[] = [];
  /** How many tracks may or may not be unreachable. Leaving them out keeps every bound true. */
  unsettled = 0;
  /** Every spot that has been measured. The integer programs choose among them. */
  readonly pool: Spot[] = [];
  /** For each of the waiting, how many tracks it stands for. */
  readonly copies: Uint32Array;
  private readonly spots = new Map<string, Spot>();
  private readonly ownPlaces = new Map<number, Point>();
  private readonly scout: Scout;

  /** @param toExisting For each track, the least radius with which an existing site serves it. */
  constructor(
    readonly rule: Rule,
    ground: Ground,
    reach: number,
    toExisting: readonly number[],
  ) {
    this.limit = reach + rule.tolerance(reach);
    this.scout = ground.scout(this.limit);
    this.copies = new Uint32Array(toExisting.length);
    const places = new Map<number, ReturnType<Scout['placeFor']>>();
    rule.twins.forEach((twin, track) => {
      if (toExisting[track] <= this.limit) return;
      const place = places.get(twin) ?? this.scout.placeFor(track);
      places.set(twin, place);
      if (place === 'none') this.unreachable.push(track);
      else if (place === 'unsettled') this.unsettled++;
      else if (this.copies[twin]++ === 0) {
        this.ownPlaces.set(track, place);
        this.waiting.push(track);
      }
    });
  }

  /** How many tracks these waiting ones stand for. */
  countOf(tracks: readonly number[]): number {
    return tracks.reduce((sum, track) => sum + this.copies[track], 0);
  }

  /** How many tracks a plan leaves unserved. */
  missesOf(plan: readonly Spot[]): number {
    return this.countOf(this.unservedBy(plan));
  }

  spotAt(center: Point): Spot {
    const key = center.join();
    const earlier = this.spots.get(key);
    if (earlier) return earlier;
    const place = this.rule.placeAt(center);
    const tracks = this.rule
      .tracksNear(place, this.limit)
      .filter((track) => this.copies[track] > 0 && this.rule.serves(place, track, this.limit));
    const spot = { center: place.chart.center, tracks };
    this.spots.set(key, spot);
    this.pool.push(spot);
    return spot;
  }

  /** Some spot that serves a waiting track. */
  spotFor(track: number): Spot {
    return this.spotAt(this.ownPlaces.get(track) as Point);
  }

  unservedBy(plan: readonly Spot[]): number[] {
    const served = new Uint8Array(this.copies.length);
    for (const { tracks } of plan) for (const track of tracks) served[track] = 1;
    return this.waiting.filter((track) => !served[track]);
  }

  /** About the best spot for these tracks, if it serves more than `toBeat` of them. */
  busiest(tracks: readonly number[], toBeat: number): Spot | undefined {
    let best: Point | undefined;
    let most = toBeat;
    this.scout.survey(
      { tracks, weights: tracks.map((track) => this.copies[track]) },
      {
        rough: true,
        wants: (_, weight) => weight > most,
        take: (center, _, weight) => void ([best, most] = [center, weight]),
      },
    );
    return best && this.spotAt(best);
  }

  /** The heaviest place of each neighbourhood that has one above `floor`, the heaviest first. */
  heaviest(demand: Demand, floor: number, rough: boolean): { center: Point; weight: number }[] {
    const found: { center: Point; weight: number }[] = [];
    // Tracks that share a road would give the same set in every neighbourhood along it.
    const seen = new MaximalSets();
    let [here, toBeat] = [0, floor];
    this.scout.survey(demand, {
      rough,
      wants: (bits, weight) => weight > toBeat * (1 + WEIGHT_SLACK) && !seen.contains(bits),
      take(center, bits, weight) {
        [found[here], toBeat] = [{ center, weight }, weight];
        seen.add({ center, bits: bits.slice() });
      },
      moveOn: () => void ([here, toBeat] = [found.length, floor]),
    });
    return found.sort((a, b) => b.weight - a.weight);
  }

  /** Every set of at least this weight that one place serves is part of one of these. */
  allColumns(demand: Demand, least: number): Column[] {
    const sets = new MaximalSets();
    this.scout.survey(demand, {
      wants: (bits, weight) => weight >= least && !sets.contains(bits),
      take: (center, bits) => sets.add({ center, bits: bits.slice() }),
    });
    return sets.list();
  }
}
