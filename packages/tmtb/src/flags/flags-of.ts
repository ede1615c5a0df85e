import type { Command } from '../commands/command.js';
import type { Option } from '../options/option.js';
import type { OptionKey } from '../options/types.js';
import { ONLY_FROM } from './read-input.js';

export interface Flag extends Option {
  readonly value: NonNullable<Option['value']>;
}

/** What the options that choose tracks mean for a command that has cases. */
const MARKING: Partial<Record<OptionKey, Partial<Option>>> = {
  only: { label: 'Cases by ticking', help: 'these tracks are the cases, as a,b,c' },
  onlyFrom: { label: 'List of cases', help: 'the tracks that a file lists are the cases' },
  where: { label: 'Cases by a column', help: 'a case has a row with status=sick; may be repeated' },
  controls: { label: 'Controls from other files' },
};

/** The options that a person can give to a command, as flags or on the page. */
export function flagsOf({ options, hasCases }: Pick<Command, 'options' | 'hasCases'>): Flag[] {
  return options
    .flatMap((row) => (row.key === 'only' ? [row, ONLY_FROM] : [row]))
    .map((row): Option =>
      hasCases && row.key in MARKING ? { ...row, ...MARKING[row.key], task: 'cases' } : row,
    )
    .filter((row): row is Flag => row.value !== undefined);
}
