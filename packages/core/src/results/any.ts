// The public writers and scenes take what `explain`, `explainScan` and `explainCover` return, or any
// object of those shapes. This folder turns each shape into the parts of an answer.
import type { Tables } from '../answer.js';
import { tablesOfCover, type CoveringAnswer } from './cover.js';
import { tablesOfScan, type ScannedAnswer } from './scan.js';
import { tablesOfSolution, type SolvedAnswer } from './solution.js';

/** What `explain`, `explainScan` or `explainCover` returns. */
export type AnyAnswer = SolvedAnswer | ScannedAnswer | CoveringAnswer;

/** Only for a caller's object, which says in no other way what it is. A command has its tables. */
export function tablesOf(result: AnyAnswer): Tables {
  if ('existing' in result) return tablesOfCover(result);
  return 'score' in result ? tablesOfScan(result) : tablesOfSolution(result);
}
