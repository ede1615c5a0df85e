import { prose } from '@tmtb/core/internal';
import { option } from '../../options/types.js';
import type { Command } from '../command.js';
import { COVER_OPTIONS } from './options.js';

export const COVER: Command = {
  name: 'cover',
  summary: 'place several sites so that every track passes one',
  examples: [
    ['routes.zip --reach 300m', 'which few sites serve every track?'],
    ['routes.zip --reach 300m --sites 3', 'the most tracks for three sites'],
    ['routes.zip --sites 3', 'the least radius for three sites'],
    ['vans.csv --reach 100m --stay 10min', 'sites at which every track stops'],
  ],
  title: 'Sites for a fleet',
  question: 'Which few sites would every track pass?',
  guidance:
    'Give a reach for the fewest sites, a number of sites for the least radius, or both for the most tracks.',
  options: COVER_OPTIONS,
  missing: ({ reach, sites }) =>
    (reach ?? sites) === undefined
      ? prose`Say what to find: ${option('reach', 300, '300m')} for the fewest sites, ${option('sites', 3)} for the least radius, or both for the most tracks.`
      : undefined,
  activity: 'Placing sites',
  load: () => import('./run.js'),
};
