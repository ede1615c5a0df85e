import { trackCount, type Point } from '@tmtb/geom';
import type { Box } from '@tmtb/search/internal';
import { Distances } from './distances.js';
import type { Nest } from './kept-circles.js';
import type { Lattice } from './lattice.js';
import type { Exposure } from './request.js';

/** Of the blur. A capsule that is this thin is taken for its axis. */
const THINNEST_SHARE = 1 / 4;
/** Insertion takes quadratic time, so a fuller bucket is left to the built-in sort. */
const FULLEST_BUCKET = 200;

/**
 * All the circles about one centre after another. Each holds the first so many of `tracks`, which
 * are in order of distance. Distances are chords.
 */
export class Circles implements Nest {
  readonly tracks: Int32Array;
  readonly chords: Float64Array;
  /** How many tracks the largest circle holds. */
  count = 0;
  /** The centres of the tile, and the same embedded, with three coordinates each. */
  centers: readonly Point[] = [];
  points = new Float64Array(0);
  private readonly distances: Distances;
  private readonly reach: number;
  /** Whatever is this far is beyond the reach by more than the blur. */
  private readonly limit: number;
  /** For each centre in turn, with `room` places each: its tracks within the limit, unsorted. */
  private near = { tracks: new Int32Array(0), chords: new Float64Array(0) };
  private counts = new Int32Array(0);
  private room = 0;
  private readonly buckets: Int32Array;

  constructor(private readonly lattice: Lattice) {
    const { space, request, blur } = lattice;
    const all = trackCount(space.tracks);
    this.tracks = new Int32Array(all);
    this.chords = new Float64Array(all + 1);
    this.buckets = new Int32Array(2 * all + 2);
    this.reach = space.gauge.longestChord(request.reach) + blur / 2;
    this.limit = this.reach + 2 * blur;
    const thinnest = THINNEST_SHARE * space.tolerance(request.reach);
    this.distances = new Distances(space.outliner, thinnest, this.limit);
  }

  /** Measures the tracks of a tile from each of its centres. */
  measure(tile: Box): void {
    const { distances, limit } = this;
    this.place(this.lattice.centersOf(tile), tile.count);
    const { near, counts, room, lattice } = this;
    const { exposure } = lattice.request;
    distances.aim(this.points);
    for (let i = 0; i < tile.count; i++) {
      const entry = tile.entries[i];
      if (exposure?.focus(entry.track, tile.center, tile.halfDiagonal + lattice.radius) === false)
        continue;
      distances.measure(entry);
      const { chords } = distances;
      if (exposure) this.remeasure(chords, exposure);
      for (let center = 0; center < counts.length; center++) {
        const at = center * room + counts[center];
        near.tracks[at] = entry.track;
        near.chords[at] = chords[center];
        counts[center] += +(chords[center] < limit);
      }
    }
  }

  /** The tracks that may be in a circle about a centre of the tile, in no order. */
  tracksNear(center: number): Int32Array {
    const start = center * this.room;
    return this.near.tracks.subarray(start, start + this.counts[center]);
  }

  /** Turns to one centre of the tile. */
  sortAbout(center: number): void {
    let count = this.counts[center];
    this.sort(center * this.room, count);
    this.chords[count] = this.limit;
    while (count > 0 && this.chords[count - 1] > this.reach) count--;
    this.count = count;
  }

  endsAfter(count: number): boolean {
    return this.chords[count] - this.chords[count - 1] > this.lattice.blur;
  }

  private place(centers: readonly Point[], room: number): void {
    const point = new Float64Array(3);
    const places = centers.length * room;
    this.centers = centers;
    this.room = room;
    if (this.counts.length === centers.length) this.counts.fill(0);
    else {
      this.counts = new Int32Array(centers.length);
      this.points = new Float64Array(3 * centers.length);
    }
    centers.forEach((center, i) => {
      this.lattice.space.gauge.embed(center, point);
      for (let axis = 0; axis < 3; axis++) this.points[3 * i + axis] = point[axis];
    });
    if (this.near.tracks.length < places)
      this.near = { tracks: new Int32Array(2 * places), chords: new Float64Array(2 * places) };
  }

  /** Puts the radius at which a track counts in place of each distance, which is never more. */
  private remeasure(chords: Float64Array, exposure: Exposure): void {
    const { space, request, blur } = this.lattice;
    this.lattice.check();
    const tooFar = request.reach + 4 * blur;
    this.centers.forEach((center, i) => {
      if (chords[i] >= this.limit) return;
      chords[i] = space.gauge.longestChord(exposure.radiusAbout(center, tooFar, blur / 2));
    });
  }

  /** Into buckets by distance, and then by insertion. That is several times faster than comparing. */
  private sort(start: number, count: number): void {
    const { near, buckets, tracks, chords } = this;
    const perLength = (2 * count) / this.limit;
    const end = start + count;
    let fullest = 0;
    for (let bucket = 0; bucket <= 2 * count + 1; bucket++) buckets[bucket] = 0;
    for (let at = start; at < end; at++)
      fullest = Math.max(fullest, ++buckets[((near.chords[at] * perLength) | 0) + 1]);
    if (fullest > FULLEST_BUCKET) return this.sortByComparing(start, count);
    for (let bucket = 1; bucket <= 2 * count; bucket++) buckets[bucket] += buckets[bucket - 1];
    for (let at = start; at < end; at++) {
      const place = buckets[(near.chords[at] * perLength) | 0]++;
      tracks[place] = near.tracks[at];
      chords[place] = near.chords[at];
    }
    for (let i = 1; i < count; i++) {
      const track = tracks[i];
      const chord = chords[i];
      let place = i;
      for (; place > 0 && chords[place - 1] > chord; place--) {
        tracks[place] = tracks[place - 1];
        chords[place] = chords[place - 1];
      }
      tracks[place] = track;
      chords[place] = chord;
    }
  }

  private sortByComparing(start: number, count: number): void {
    const { tracks, chords } = this.near;
    const order = Array.from({ length: count }, (_, i) => start + i);
    order.sort((a, b) => chords[a] - chords[b]);
    order.forEach((at, i) => {
      this.tracks[i] = tracks[at];
      this.chords[i] = chords[at];
    });
  }
}
