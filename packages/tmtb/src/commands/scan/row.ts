import type { Command } from '../command.js';
import { missingForScan, SCAN_OPTIONS } from './options.js';

export const SCAN: Command = {
  name: 'scan',
  summary: 'find where the cases went and the controls did not, with a p-value',
  examples: [
    ['sick.csv --controls well.csv --reach 50m', 'is that more than chance?'],
    ['herd.csv --where status=sick --reach 200m', 'the other tracks are the controls'],
  ],
  title: 'Cases against controls',
  question: 'Where did the cases go, and the others not?',
  guidance: 'Give a reach: how near a track must come to a place to be exposed.',
  options: SCAN_OPTIONS,
  hasCases: true,
  usesThreads: true,
  missing: missingForScan,
  activity: 'Scanning',
  load: () => import('./run.js'),
};
