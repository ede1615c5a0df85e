import { EXAMPLES, type Example } from 'tmtb/internal';

/** What the user wants. Each is one of the command's ways to run. */
export type Goal = Example['command'];

interface GoalWords {
  readonly title: string;
  readonly question: string;
  /** Above its main controls. */
  readonly guidance: string;
}

export const GOALS: Readonly<Record<Goal, GoalWords>> = {
  solve: {
    title: 'A shared place',
    question: 'Where did all the tracks pass?',
    guidance: 'Leave these empty for the smallest circle that every track passes through.',
  },
  scan: {
    title: 'Cases against controls',
    question: 'Where did the cases go, and the others not?',
    guidance: 'Give a reach: how near a track must come to a place to be exposed.',
  },
  cover: {
    title: 'Sites for a fleet',
    question: 'Which few sites would every track pass?',
    guidance:
      'Give a reach for the fewest sites, a number of sites for the least radius, or both for the most tracks.',
  },
};

export const ALL_GOALS = Object.keys(GOALS) as Goal[];

export function exampleFor(goal: Goal): Example {
  return EXAMPLES.find(({ command }) => command === goal) as Example;
}
