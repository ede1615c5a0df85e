import { fileKinds } from '../report/files.js';
import { answerJson } from '../report/json.js';
import type { ScanExplanation } from './explanation.js';

/** The files that `tmtb scan -o` writes, and that the page offers. */
export const SCAN_FILE_KINDS = fileKinds<ScanExplanation>(
  (draw, result, extras) => draw.sceneOfScan(result, extras),
  (result) => answerJson({ ...result, touches: undefined }),
);
