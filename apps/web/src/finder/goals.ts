import { COMMANDS, EXAMPLES, type Command, type Example } from 'tmtb/internal';

/** What the user wants: the name of a command. */
export type Goal = Command['name'];

export const GOALS: Readonly<Record<Goal, Command>> = Object.fromEntries(
  COMMANDS.map((command) => [command.name, command]),
);

export const ALL_GOALS = Object.keys(GOALS);

/** The one that was made for this goal, or else the first. */
export function exampleFor(goal: Goal): Example {
  return EXAMPLES.find(({ command }) => command === goal) ?? EXAMPLES[0];
}
