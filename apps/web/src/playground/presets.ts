import type { Point } from '@tmtb/geom';
import { arches } from 'tmtb';

export interface Described {
  readonly title: string;
  readonly note: string;
}

export interface Preset extends Described {
  readonly tracks: (archCount: number) => readonly (readonly Point[])[];
}

// prettier-ignore
const BENT = [
  [[0.4, 6.8], [3.2, 5.3], [5.6, 6.1], [8.8, 7.4]],
  [[0.8, 0.6], [2.2, 3.4], [4.1, 2.3], [4.6, 0.3]],
  [[11.4, 6.3], [8.4, 4.9], [7.3, 2.9], [9.2, 0.7]],
  [[6.4, 0.4], [5.9, 2.9], [9.6, 3.3], [11.6, 1.8]],
];

// prettier-ignore
const SEGMENTS = [
  [[1, 5.2], [6, 7.4]], [[7.8, 7], [10.8, 3]], [[2.5, 0.5], [9.5, 1.6]],
  [[0.8, 1.6], [4.4, 3.6]], [[6.6, 4.6], [11.4, 6.6]],
];

export const PRESETS = {
  bent: {
    title: 'Bent tracks',
    note: 'The centre lies where the farthest track changes: on an edge or a vertex of the diagram.',
    tracks: () => BENT,
  },
  segments: {
    title: 'Single segments',
    note: 'With one segment a track, at most three tracks decide the ball (Lemma 1).',
    tracks: () => SEGMENTS,
  },
  arches: {
    title: 'Lemma 2’s construction',
    note: 'Every track is essential: untick any one, and the ball shrinks.',
    tracks: (count) => arches(count),
  },
  empty: { title: 'An empty board', note: 'Draw two tracks or more.', tracks: () => [] },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
