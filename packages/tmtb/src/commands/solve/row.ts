import { OPTIONS } from '../../options/table.js';
import type { Command } from '../command.js';

export const SOLVE: Command = {
  name: 'solve',
  summary:
    'Finds the smallest circle that every track passes through, and proves that none is smaller.',
  examples: [['herd.csv', 'where did every track pass?']],
  title: 'A shared place',
  question: 'Where did all the tracks pass?',
  guidance: 'Leave these empty for the smallest circle that every track passes through.',
  options: OPTIONS,
  visitsNeed: ['reach', 'at', 'stay', 'together', 'onset'],
  activity: 'Solving',
  load: () => import('./run.js'),
};
