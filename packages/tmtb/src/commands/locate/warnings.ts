import { countOf, prose, type Text } from '@tmtb/core/internal';
import { option } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import { formatP, LEVEL } from '../../study/p-value.js';
import type { Located, LocateOptions } from './types.js';
import { formatShare, roughLength } from './words.js';

/** The model expects a source to explain more than this share of the cases. */
const FEW = 1 / 3;

export function warningsAboutMap(
  prepared: Prepared,
  found: Omit<Located, 'warnings'>,
  options: LocateOptions,
): Text[] {
  const { p, leastP = 0, exact, permutations = 0, stopped, unlisted = 0, cases, controls } = found;
  const warnings: Text[] = [];
  if (p !== undefined && leastP > LEVEL) {
    const remedy = exact
      ? 'That takes more tracks, more groups or wider strata.'
      : prose`Give more ${option(stopped ? 'timeLimit' : 'permutations')}.`;
    warnings.push(
      prose`With ${countOf(permutations, 'labelling')}, p cannot be below ${formatP(leastP)}, so chance cannot be ruled out. ${remedy}`,
    );
  } else if (p !== undefined && p > LEVEL) {
    warnings.push(
      `By chance alone, some place often sets the cases apart as well (p = ${formatP(p)}). The region takes it for granted that there is one source, and these tracks do not show that.`,
    );
  }
  if (!controls) {
    warnings.push(
      prose`With cases alone, a place that everyone visits looks the same as a source. Unaffected tracks tell them apart: give some with ${option('controls')}.`,
    );
    if (options.strata) warnings.push(prose`With no controls, ${option('strata')} was ignored.`);
  }
  if (stopped) {
    const state = {
      map: 'before the map was finished. The region may leave out likely places, so do not rely on its level',
      places: 'before the known places were ranked',
      shuffles: `after ${countOf(permutations, 'shuffle')}`,
    }[stopped];
    warnings.push(prose`The work stopped ${state}. Give it longer with ${option('timeLimit')}.`);
  }
  if (unlisted >= 0.5) {
    warnings.push(
      `The tracks point somewhere that is not on the list of known places, with a chance of ${formatShare(unlisted)}. Look in the region for one that the list lacks.`,
    );
  }
  if (found.widerReach) {
    const [given, wider] = [found.reach, found.widerReach].map((one) =>
      roughLength(prepared, one, 4),
    );
    warnings.push(
      prose`A reach of ${wider} explains the cases far better than ${given}, so the map is drawn for that. Any p, and the counts of who came near, keep to the given ${option('reach')}.`,
    );
  } else if (cases.expected < cases.tracks * FEW && cases.tracks * FEW > 1) {
    warnings.push(
      prose`Most cases probably never came within reach of the likeliest point. There may be several sources, or a far wider ${option('reach')}; the region allows for neither.`,
    );
  }
  return warnings;
}
