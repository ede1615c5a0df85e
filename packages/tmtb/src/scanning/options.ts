import type { Option } from '../options/option.js';
import type { OptionKey } from '../options/types.js';
import { countFrom } from '../options/values.js';

/** The rows of the table of options that only a scan heeds. */
export const SCAN_OPTIONS: readonly Option[] = [
  {
    key: 'permutations',
    group: 'scan',
    label: 'Shuffles',
    help: 'how often to shuffle the labels (default 999)',
    value: countFrom(1),
  },
  {
    key: 'seed',
    group: 'scan',
    label: 'Seed',
    help: 'picks the shuffles (default 1)',
    value: { ...countFrom(0), name: 'number' },
  },
];

/** The questions that a scan heeds too, with the help of those that mean something else there. */
export const SCAN_QUESTIONS: Readonly<Partial<Record<OptionKey, { help?: string }>>> = {
  reach: { help: 'the largest radius to try, as 200m; required' },
  controls: { help: 'the controls; by default, the tracks not chosen' },
  sites: { help: 'list this many circles that do not overlap' },
  timeLimit: { help: 'stop after this, with the shuffles finished by then' },
  stay: {},
  at: {},
  avoid: {},
  within: {},
};
