export { cover, type Cover, type CoverSite } from './commands/cover/cover.js';
export {
  explainCover,
  type CoverExplanation,
  type CoverTouch,
} from './commands/cover/explanation.js';
export type { CoverOptions } from './options/types.js';
// Brings in the keys that the questions and the line list declare.
export type {} from './questions/table.js';
export type {} from './prepare/line-list/options.js';
