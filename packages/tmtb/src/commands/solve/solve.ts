import { badOption, prose } from '@tmtb/core/internal';
import type { Reading } from '@tmtb/io';
import { ask } from './ask.js';
import { checkOptions, checkValues } from '../../options/check.js';
import { OPTIONS, stageOf } from '../../options/table.js';
import { option, type SolveOptions, type Tracks } from '../../options/types.js';
import { Prepared } from '../../prepare/prepared.js';
import { explanationOf } from './explanation.js';
import type { Explanation, Solution } from '../../solution.js';

/** Tracks that are ready for any number of questions. */
export interface PreparedTracks {
  solve(options?: SolveOptions): Solution;
  explain(options?: SolveOptions): Explanation;
}

/**
 * The smallest ball that touches every track, with a lower bound that proves it.
 *
 * @example
 * solve([[[0, 0], [10, 0]], [[3, 2], [14, 2]]]).radius; // 1
 *
 * @throws {InputError} If the tracks or options are unusable. It names the track and the fix.
 */
export function solve(tracks: Tracks, options: SolveOptions = {}): Solution {
  checkOptions(options);
  return ask(new Prepared(tracks, options), options).solution;
}

/**
 * What {@link solve} returns, and where and when each track comes closest to the centre.
 *
 * @example
 * explain([[[0, 0], [10, 0]], [[4, 2]]]).touches[0].point; // [4, 0]
 */
export function explain(tracks: Tracks, options: SolveOptions = {}): Explanation {
  return prepare(tracks, options).explain();
}

/**
 * Reads, trims and indexes tracks once, for many questions. Given all that `readTracks` returns,
 * its answers also account for what the readers dropped.
 *
 * @example
 * const june = prepare(await readTracks([file]), { from: '2024-06', to: '2024-06' });
 * [0, 1, 2].map((skip) => june.solve({ skip }).radius);
 */
export function prepare(input: Tracks | Reading, shared: SolveOptions = {}): PreparedTracks {
  checkValues(shared);
  const prepared = new Prepared(input, shared);
  const withShared = (own: SolveOptions = {}): SolveOptions => {
    const given = OPTIONS.filter(({ key }) => own[key as keyof SolveOptions] !== undefined);
    const late = given.find((row) => stageOf(row) !== 'asking');
    if (late) throw badOption(prose`${option(late.key)} chooses the fixes, so give it to prepare.`);
    const options = { ...shared, ...own };
    checkOptions(options);
    return options;
  };
  return {
    solve: (options) => ask(prepared, withShared(options)).solution,
    explain: (options) => explanationOf(ask(prepared, withShared(options))),
  };
}
