import type { Option } from '../../options/option.js';
import { sharedOptions } from '../../options/table.js';
import { FILES, parsePointOrFile, repeatable, SWITCH } from '../../options/values.js';

export const COVER_OPTIONS: readonly Option[] = [
  ...sharedOptions({
    reach: 'a site serves the tracks that come this near, as 300m',
    stay: 'a site serves only tracks that stay this long, as 10min',
    sites: 'how many new sites there may be',
    skip: 'leave up to this many tracks unserved',
    at: 'build only at this place, or those of a file of points',
    avoid: "keep sites out of a circle or a file's polygons",
    within: "keep sites inside a file's polygons",
    timeLimit: 'settle for the best so far after this (default 1min)',
  }),
  {
    key: 'ends',
    group: 'questions',
    label: 'Only the ends',
    help: "only a track's first and last fix count",
    value: SWITCH,
  },
  {
    key: 'existing',
    group: 'questions',
    label: 'Existing sites',
    help: 'a site that is built already, or a file of them',
    value: { ...FILES, name: 'x,y|file', parse: repeatable(parsePointOrFile) },
  },
];
