import { floatArray } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom/internal';
import { DISCARDED, type Block, type FixStore } from './fix-store.js';

/** How a part's fixes are put in order. A line keeps its own, though its keys are times. */
export type Order = 'time' | 'sequence' | 'file' | 'line';

export interface Part {
  readonly index: number;
  readonly track: Track;
  readonly order: Order;
  /** How many fixes are stored for it, and how many of those are only cuts. */
  fixes: number;
  cuts: number;
  /** How many of its fixes were not stored, because they lie outside the time window. */
  omitted: number;
  /** Whether its last fix lay outside that window. */
  isOutside: boolean;
  /** With a window: its greatest key so far, and whether a smaller key has followed a greater. */
  latestKey: number;
  wentBack: boolean;
}

export interface Track {
  readonly id: string;
  readonly parts: Part[];
  /** The first table that gave it timed fixes, and what that calls its id and time. */
  table?: { readonly file: string; readonly heading: string };
}

/** Whether more than cuts is stored for a track. */
export function hasFixes({ parts }: Track): boolean {
  return parts.some(({ fixes, cuts }) => fixes > cuts);
}

interface Columns {
  readonly coords: Float64Array;
  readonly keys: Float64Array;
  readonly dimension: number;
}

/** A part's fixes once they are in order. */
export interface Span extends Columns {
  readonly part: Part;
  readonly from: number;
  readonly to: number;
  /** Whether their keys went back as they came. */
  readonly disordered: boolean;
}

/**
 * Gathers the stored fixes track by track and orders each part. No track may be empty.
 *
 * @param spendsStore Whether the store's own arrays may become the tracks.
 */
export function arrange(
  store: FixStore,
  tracks: readonly Track[],
  partCount: number,
  spendsStore: boolean,
  inspect?: (span: Span) => void,
): TrackSet {
  const offsets = new Uint32Array(tracks.length + 1);
  const starts = new Uint32Array(partCount);
  let end = 0;
  tracks.forEach(({ parts }, track) => {
    for (const part of parts) {
      starts[part.index] = end;
      end += part.fixes;
    }
    offsets[track + 1] = end;
  });

  const columns =
    (spendsStore && inPlace(store, starts.slice(), end)) || gather(store, starts.slice(), end);
  const { coords, keys, dimension } = columns;
  const breaks: number[] = [];
  tracks.forEach(({ parts }, track) => {
    for (const part of parts) {
      const { index, order, fixes } = part;
      if (fixes === 0) continue;
      const from = starts[index];
      const to = from + fixes;
      if (from > offsets[track]) breaks.push(from);
      if (order === 'file') continue;
      const disordered = part.wentBack || !isOrdered(columns.keys, from, to);
      const keyless = disordered && order !== 'line' ? sort(columns, from, to) : to;
      // A fix with no key has no place in the new order, so nothing may be joined to it.
      for (let lone = keyless; lone < to; lone++) breaks.push(lone);
      inspect?.({ coords, keys, dimension, part, from, to: keyless, disordered });
    }
    for (const { index, order, fixes } of parts) {
      if (order === 'sequence') columns.keys.fill(NaN, starts[index], starts[index] + fixes);
    }
  });

  return {
    coords: columns.coords,
    dimension: store.dimension,
    offsets,
    breaks: breaks.length > 0 ? Uint32Array.from(breaks) : undefined,
    times: columns.keys.some((time) => !Number.isNaN(time)) ? columns.keys : undefined,
    ids: tracks.map(({ id }) => id),
  };
}

/** The block that was reserved, if each fix already lies where it belongs. */
function inPlace(
  { whole, dimension }: FixStore,
  next: Uint32Array,
  length: number,
): Columns | undefined {
  if (whole?.length !== length) return undefined;
  const { coords, keys, parts } = whole;
  for (let fix = 0; fix < length; fix++) if (next[parts[fix]]++ !== fix) return undefined;
  return {
    coords: coords.subarray(0, length * dimension),
    keys: keys.subarray(0, length),
    dimension,
  };
}

function gather(store: FixStore, next: Uint32Array, length: number): Columns {
  const { blocks, dimension, isShared } = store;
  const coords = floatArray(length * dimension, isShared);
  const keys = floatArray(length, isShared);
  const columns = { coords, keys, dimension };
  for (const block of blocks) scatter(block, columns, next);
  return columns;
}

function scatter(block: Block, { coords, keys, dimension }: Columns, next: Uint32Array): void {
  const { coords: blockCoords, keys: blockKeys, parts, length } = block;
  for (let from = 0; from < length; from++) {
    if (parts[from] === DISCARDED) continue;
    const to = next[parts[from]]++;
    keys[to] = blockKeys[from];
    coords[to * dimension] = blockCoords[from * dimension];
    coords[to * dimension + 1] = blockCoords[from * dimension + 1];
    if (dimension === 3) coords[to * 3 + 2] = blockCoords[from * 3 + 2];
  }
}

/** Whether the keys that are known never decrease. */
function isOrdered(keys: Float64Array, from: number, to: number): boolean {
  let latest = -Infinity;
  for (let fix = from; fix < to; fix++) {
    if (keys[fix] < latest) return false;
    if (keys[fix] > latest) latest = keys[fix];
  }
  return true;
}

/** Sorts stably by key, with the keyless fixes last. Returns where those begin. */
function sort({ coords, keys, dimension }: Columns, from: number, to: number): number {
  const oldKeys = keys.slice(from, to);
  const oldCoords = coords.slice(from * dimension, to * dimension);
  const keyed: number[] = [];
  const keyless: number[] = [];
  oldKeys.forEach((key, fix) => (Number.isNaN(key) ? keyless : keyed).push(fix));
  keyed.sort((a, b) => oldKeys[a] - oldKeys[b]);

  let at = from;
  for (const fixes of [keyed, keyless]) {
    for (const fix of fixes) {
      keys[at] = oldKeys[fix];
      for (let axis = 0; axis < dimension; axis++) {
        coords[at * dimension + axis] = oldCoords[fix * dimension + axis];
      }
      at++;
    }
  }
  return from + keyed.length;
}
