import { InputError, spell } from '@tmtb/geom/internal';
import { InvalidArgumentError, Option as Flag, type Command } from 'commander';
import { asFlag, ONLY_FROM, OPTIONS, type Group, type Option, type Task } from 'tmtb/internal';

/** In the order of the help. A question's flags come under its task, and others under their group. */
const HEADINGS: Partial<Record<Task | Group, string>> = {
  place: 'Finding the place that most tracks share:',
  time: 'Finding where they stayed, or met:',
  candidates: 'Saying where the place may be:',
  controls: 'Comparing with unaffected tracks:',
  questions: 'Other questions:',
  fixes: 'Choosing which fixes to use:',
  columns: 'Naming columns, by name or 1-based number:',
  reading: 'Reading files:',
  solving: 'Controlling the search:',
};

const FLAGGED: readonly (Omit<Option, 'key'> & { readonly key: string })[] = OPTIONS.flatMap(
  (row) => (row.key === 'only' ? [row, ONLY_FROM] : [row]),
);

/** Gives a command the flags of these groups of options. By default, of all. One that it has already stays as it is. */
export function addFlags(command: Command, groups = Object.keys(HEADINGS)): Command {
  for (const [name, heading] of Object.entries(HEADINGS)) {
    for (const { key, group, task, help, value } of FLAGGED) {
      if (!value || (task ?? group) !== name || !groups.includes(group)) continue;
      if (command.options.some((flag) => flag.attributeName() === key)) continue;
      command.optionsGroup(heading).addOption(flagFor(key, value, help));
    }
  }
  return command;
}

/** The example of each question, in the order of the help. */
export function questionExamples(): (readonly [flags: string, finds: string])[] {
  return Object.keys(HEADINGS).flatMap((name) =>
    OPTIONS.flatMap(({ group, task, example }) =>
      (task ?? group) === name && example ? [example] : [],
    ),
  );
}

/** Gives a command the flags of these options, each with what it means there. */
export function addFlagsMeaning(
  command: Command,
  heading: string,
  meanings: Readonly<Record<string, string>>,
): Command {
  for (const [key, help] of Object.entries(meanings)) {
    const { value = {} } = FLAGGED.find((row) => row.key === key) ?? {};
    command.optionsGroup(heading).addOption(flagFor(key, value, help));
  }
  return command;
}

function flagFor(key: string, value: NonNullable<Option['value']>, help: string): Flag {
  const flag = new Flag(asFlag({ option: key }) + (value.name ? ` <${value.name}>` : ''), help);
  if (value.choices) flag.choices(Object.keys(value.choices));
  if (value.parse) flag.argParser(forFlag<[text: string], unknown>(value.parse));
  return flag;
}

/** Commander names the flag only in errors of its own kind. */
export function forFlag<Args extends unknown[], T>(
  parse: (...args: Args) => T,
): (...args: Args) => T {
  return (...args) => {
    try {
      return parse(...args);
    } catch (error) {
      throw error instanceof InputError
        ? new InvalidArgumentError(spell(error.parts, asFlag))
        : error;
    }
  };
}
