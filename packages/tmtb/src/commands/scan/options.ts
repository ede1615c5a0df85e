import { prose, type Message } from '@tmtb/core/internal';
import type { Option } from '../../options/option.js';
import { sharedOptions } from '../../options/table.js';
import { option, type Given } from '../../options/types.js';
import { STUDY_OPTIONS } from '../../study/options.js';

export const SCAN_OPTIONS: readonly Option[] = [
  ...sharedOptions({
    reach: 'the largest radius to try, as 200m; required',
    controls: 'the controls; by default, the tracks not chosen',
    sites: 'list this many circles that do not overlap',
    stay: true,
    at: true,
    avoid: true,
    within: true,
    timeLimit: 'stop after this, with the shuffles finished by then',
  }),
  ...STUDY_OPTIONS,
];

export function missingForScan({ reach }: Given): Message | undefined {
  if (reach !== undefined) return undefined;
  return prose`A scan needs the largest radius to try: how near a track must come to be exposed. Give it as in ${option('reach', 200, '200m')}.`;
}
