import { drawnKinds } from '../report/drawings.js';
import { dataKinds, type FileKind } from '../report/files.js';
import { answerJson } from '../report/json.js';
import { UNEXPLAINED } from '../report/setting.js';
import type { CoverExplanation } from './explanation.js';

/** The files that `tmtb cover -o` writes, and that the page offers. */
export const COVER_FILE_KINDS: readonly FileKind<CoverExplanation>[] = [
  ...drawnKinds<CoverExplanation>((draw, result, extras) => draw.sceneOfCover(result, extras)),
  ...dataKinds(),
  { extension: '.json', title: 'Whole answer', write: coverJson },
];

export function coverJson(result: CoverExplanation): string {
  return answerJson({ ...result, ...UNEXPLAINED, givenReach: undefined });
}
