import { hasBash } from '@tmtb/oracles/platform';
import { asFlag } from 'tmtb/internal';
import { describe, expect, it } from 'vitest';
import { commandOf } from '../src/finder/command.js';
import { CONTROLS } from '../src/finder/controls.js';
import { ALL_GOALS } from '../src/finder/goals.js';
import { itemOf } from '../src/finder/input.js';
import { flagsOf, type Settings } from '../src/finder/settings.js';
import { inShell } from './site.js';

/** These say what to print or write, and ask nothing about the tracks. */
const NOT_QUESTIONS = [
  '--example',
  '--ghosts',
  '--help',
  '--hide-tracks',
  '--json',
  '--output',
  '--tiles',
  '--tiles-credit',
  '--version',
];

/** The arguments that bash makes of the command. */
async function argumentsOf(names: string[], settings: Settings): Promise<string[]> {
  const items = names.map((name) => itemOf({ name, blob: new Blob() }));
  const command = commandOf('solve', { items }, settings);
  expect(command).not.toMatch(/\p{Cc}/u);
  return (await inShell(`tmtb() { printf '%s\\0' "$@"; }\n${command}`)).split('\0').slice(0, -1);
}

describe('the command that the page shows', () => {
  it.runIf(hasBash).each(ALL_GOALS)(
    'has a control for each flag of %s, and no other',
    async (goal) => {
      const help = await inShell(`tmtb ${goal === 'solve' ? '' : goal} --help`);
      const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
      expect(CONTROLS[goal].map(({ key }) => asFlag({ option: key })).sort()).toEqual(
        flags.filter((flag) => !NOT_QUESTIONS.includes(flag)).sort(),
      );
    },
  );

  it.runIf(hasBash)('passes any character through the shell', async () => {
    const characters = Array.from({ length: 170 }, (_, code) => String.fromCharCode(code + 1));
    const where = characters.flatMap((one) => [one, `a${one}b${one}`]);
    expect(await argumentsOf([], { where })).toEqual(where.flatMap((word) => ['--where', word]));
  });

  it.runIf(hasBash)('keeps file names from passing for flags, subcommands or points', async () => {
    const names = ['-o.csv', 'scan', '1,2', '~ $x.csv', '2018.csv.gz'];
    expect(await argumentsOf(names, {})).toEqual([
      './-o.csv',
      './scan',
      './1,2',
      '~ $x.csv',
      '2018.csv.gz',
    ]);
  });

  it('lists any ids so that they are read back as they were', () => {
    const many = Array.from({ length: 250 }, (_, i) => `van ${i}`);
    const only = ['a,b', 'ends\\', 'c\\,d', ',', '\\', ...many];
    expect(flagsOf('solve', { only })).toEqual({ only });
  });
});
