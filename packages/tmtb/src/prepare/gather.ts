import { floatArray, isShared } from '@tmtb/core/internal';
import { sizeOf, trackId, type TrackSet } from '@tmtb/geom/internal';

/** Some of the tracks of a set, by their positions. */
type Selection = readonly [set: TrackSet, tracks: readonly number[]];

/** Copies tracks into one set. They keep their ids, or take their old positions as ids. */
export function gather(...selections: Selection[]): TrackSet {
  const [[{ dimension, geographic }]] = selections;
  const starts = [0];
  for (const [{ offsets }, tracks] of selections)
    for (const track of tracks)
      starts.push(starts[starts.length - 1] + offsets[track + 1] - offsets[track]);
  const fixes = starts[starts.length - 1];
  const shared = selections.some(([set]) => isShared(set.coords));
  const coords = floatArray(fixes * dimension, shared);
  const isTimed = selections.some(([set]) => set.times);
  const times = isTimed ? floatArray(fixes, shared).fill(NaN) : undefined;
  const breaks: number[] = [];
  const ids: string[] = [];
  for (const [set, tracks] of selections) {
    const isBreak = set.breaks && new Uint8Array(sizeOf(set).fixes + 1);
    if (isBreak) for (const fix of set.breaks) isBreak[fix] = 1;
    for (const track of tracks) {
      const [from, to, start] = [set.offsets[track], set.offsets[track + 1], starts[ids.length]];
      coords.set(set.coords.subarray(from * dimension, to * dimension), start * dimension);
      if (set.times) times?.set(set.times.subarray(from, to), start);
      for (let fix = from; isBreak && fix < to; fix++)
        if (isBreak[fix]) breaks.push(start + fix - from);
      ids.push(trackId(set, track));
    }
  }
  const offsets = Uint32Array.from(starts);
  return {
    coords,
    dimension,
    offsets,
    breaks: Uint32Array.from(breaks),
    times,
    ids,
    geographic,
    dateDoubt: selections.find(([set]) => set.dateDoubt)?.[0].dateDoubt,
    ...attributesOf(...selections),
  };
}

/** The `attributes` field for some tracks. A track whose set lacks a column has an empty value in it. */
export function attributesOf(...selections: Selection[]): Pick<TrackSet, 'attributes'> {
  const names = new Set(selections.flatMap(([set]) => Object.keys(set.attributes ?? {})));
  if (names.size === 0) return {};
  const valuesOf = (name: string): string[] =>
    selections.flatMap(([set, tracks]) =>
      tracks.map((track) => set.attributes?.[name]?.[track] ?? ''),
    );
  return { attributes: Object.fromEntries([...names].map((name) => [name, valuesOf(name)])) };
}
