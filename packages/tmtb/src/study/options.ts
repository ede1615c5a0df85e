import type { Option } from '../options/option.js';
import { countFrom } from '../options/values.js';
import { COLUMN_OF_LIST } from '../prepare/line-list/options.js';

declare module '../options/types.js' {
  interface OwnOptions {
    permutations: number;
    seed: number;
  }
}

/** Who may be compared with whom. Each names an attribute of the tracks, or a column of `attributes`. */
export interface StudyOptions {
  /** Tracks with one value in this column are one witness, as a herd or a household is. */
  readonly group?: string;
  /** Cases are compared only with controls that have the same value in this column. */
  readonly strata?: string;
}

/** For the commands that compare cases with controls by shuffling their labels. */
export const STUDY_OPTIONS: readonly Option[] = [
  {
    ...COLUMN_OF_LIST,
    key: 'group',
    label: 'Groups',
    help: 'tracks with one value are one witness, as a household',
  },
  {
    ...COLUMN_OF_LIST,
    key: 'strata',
    label: 'Strata',
    help: 'compare only within one value, as a district',
  },
  {
    key: 'permutations',
    group: 'solving',
    label: 'Shuffles',
    help: 'how often to shuffle the labels (default 999)',
    value: countFrom(1),
  },
  {
    key: 'seed',
    group: 'solving',
    label: 'Seed',
    help: 'picks the shuffles (default 1)',
    value: { ...countFrom(0), name: 'number' },
  },
];
