import type { Command } from '../command.js';
import { LOCATE_OPTIONS, missingForLocate } from './options.js';

export const LOCATE: Command = {
  name: 'locate',
  summary: 'map where the source may be, and rank known places',
  examples: [
    ['sick.csv --reach 200m -o map.html', 'the region that holds it, at 95%'],
    ['all.csv --where status=sick --reach 50m --at wells.csv', 'which well?'],
  ],
  title: 'Where the source may be',
  question: 'Which region should be searched, and which known place first?',
  guidance: 'Give a reach: how near a track must come to the source to be exposed.',
  options: LOCATE_OPTIONS,
  hasCases: true,
  usesThreads: true,
  controlsAreOptional: true,
  hasSurface: true,
  missing: missingForLocate,
  activity: 'Mapping the source',
  load: () => import('./run.js'),
};
