import { fileKinds } from '../report/files.js';
import { answerJson } from '../report/json.js';
import type { CoverExplanation } from './explanation.js';

/** The files that `tmtb cover -o` writes, and that the page offers. */
export const COVER_FILE_KINDS = fileKinds<CoverExplanation>(
  (draw, result, extras) => draw.sceneOfCover(result, extras),
  (result) => answerJson({ ...result, touches: undefined }),
);
