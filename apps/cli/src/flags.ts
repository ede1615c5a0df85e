import { InputError, spell } from '@tmtb/core/internal';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  asFlag,
  COMMANDS,
  flagsOf,
  isForReading,
  type Flag,
  type Group,
  type Task,
} from 'tmtb/internal';

/** In the order of the help. A question's flags come under its task, and others under their group. */
const HEADINGS: Record<Task | Group, string> = {
  cases: 'Choosing the cases:',
  place: 'Finding the place that most tracks share:',
  time: 'Finding where they stayed, or met:',
  candidates: 'Saying where the place may be:',
  controls: 'Comparing with unaffected tracks:',
  questions: 'Saying what to find:',
  list: 'Using a line list, a table with a row for each track:',
  fixes: 'Choosing which fixes to use:',
  columns: 'Naming columns, by name or 1-based number:',
  reading: 'Reading files:',
  solving: 'Controlling the search:',
  methods: "Using the paper's methods instead of the default solver:",
};

export const METHODS_HEADING = HEADINGS.methods;

/** For the commands that only read tracks. */
export const READING_FLAGS = flagsOf(COMMANDS[0]).filter(isForReading);

/** In the order of the help. */
export function inOrder(flags: readonly Flag[]): Flag[] {
  const rank = ({ task, group }: Flag): number => Object.keys(HEADINGS).indexOf(task ?? group);
  return flags.toSorted((a, b) => rank(a) - rank(b));
}

export function addFlags(command: Command, flags: readonly Flag[]): Command {
  for (const flag of inOrder(flags))
    command.optionsGroup(HEADINGS[flag.task ?? flag.group]).addOption(optionFor(flag));
  return command;
}

function optionFor({ key, value, help }: Flag): Option {
  const flag = new Option(asFlag({ option: key }) + (value.name ? ` <${value.name}>` : ''), help);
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
