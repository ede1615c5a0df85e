import { drawnKinds } from '../report/drawings.js';
import { dataKinds, type FileKind } from '../report/files.js';
import { answerJson } from '../report/json.js';
import { UNEXPLAINED } from '../report/setting.js';
import type { ScanExplanation } from './explanation.js';

/** The files that `tmtb scan -o` writes, and that the page offers. */
export const SCAN_FILE_KINDS: readonly FileKind<ScanExplanation>[] = [
  ...drawnKinds<ScanExplanation>((draw, result, extras) => draw.sceneOfScan(result, extras)),
  ...dataKinds(),
  { extension: '.json', title: 'Whole answer', write: scanJson },
];

export function scanJson(result: ScanExplanation): string {
  return answerJson({ ...result, ...UNEXPLAINED });
}
