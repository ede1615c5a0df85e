import type { Option } from '../options/option.js';
import type { OptionKey } from '../options/types.js';
import { FILES, parsePointOrFile, repeatable } from '../options/values.js';

/** The one row of the table of options that only a cover heeds. */
export const EXISTING: Option = {
  key: 'existing',
  group: 'cover',
  label: 'Existing sites',
  help: 'a site that is built already, or a file of them',
  value: { ...FILES, name: 'x,y|file', parse: repeatable(parsePointOrFile) },
};

/** The options that `cover` heeds beside those for reading and choosing fixes, and what each means there. */
export const COVER_HELP: Partial<Record<OptionKey, string>> = {
  reach: 'a site serves the tracks that come this near, as 300m',
  sites: 'how many new sites there may be',
  skip: 'leave up to this many tracks unserved',
  at: 'build only at this place, or those of a file of points',
  existing: EXISTING.help,
  avoid: 'keep sites out of a circle or GeoJSON polygons',
  within: 'keep sites inside GeoJSON polygons',
  timeLimit: 'settle for the best so far after this (default 1min)',
};
