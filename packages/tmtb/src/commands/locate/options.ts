import { prose, type Message } from '@tmtb/core/internal';
import type { Option } from '../../options/option.js';
import { sharedOptions } from '../../options/table.js';
import { option, type Given } from '../../options/types.js';
import { countFrom, LENGTH, parseNumber } from '../../options/values.js';
import { STUDY_OPTIONS } from '../../study/options.js';

declare module '../../options/types.js' {
  interface OwnOptions {
    error: number;
    level: number;
  }
}

const isNumber = (value: unknown): value is number => typeof value === 'number';

export const LOCATE_OPTIONS: readonly Option[] = [
  ...sharedOptions({
    reach: 'how near the source exposes, as 200m; required',
    controls: 'the controls; by default, any tracks not chosen',
    at: 'rank the places of a file, such as towers or ponds',
    avoid: 'the source is not in this circle or these polygons',
    within: 'the source is inside these polygons',
    timeLimit: 'stop after this, with what is finished by then',
  }),
  {
    key: 'error',
    group: 'questions',
    label: 'GPS error',
    help: 'of a fix (default 10m; in the plane, reach / 10)',
    value: {
      ...LENGTH,
      check: [(value) => isNumber(value) && value >= 0, 'a length, 0 or more'],
    },
  },
  {
    key: 'level',
    group: 'questions',
    label: 'Level',
    help: 'the chance that the region holds it (default 0.95)',
    value: {
      name: 'share',
      parse: (text) =>
        text.endsWith('%') ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text),
      check: [isNumber, 'a share from 0.01 to 0.99'],
    },
  },
  ...STUDY_OPTIONS.map((row) =>
    row.key === 'permutations'
      ? { ...row, help: 'shuffles of the labels (default 999); 0 for no p', value: countFrom(0) }
      : row,
  ),
];

export function missingForLocate({ reach }: Given): Message | undefined {
  if (reach !== undefined) return undefined;
  return prose`A map of the source needs a reach: how near a track must come to be exposed. Give it as in ${option('reach', 200, '200m')}.`;
}
