export { cover, type Cover, type CoverSite } from './cover/cover.js';
export { explainCover, type CoverExplanation, type CoverTouch } from './cover/explanation.js';
export type { CoverOptions } from './options/types.js';
// Brings in the keys that the questions declare.
export type {} from './questions/table.js';
