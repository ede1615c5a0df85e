// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export * from './answer.js';
export type { Projection } from './data.js';
export * from './field.js';
export { badOption, badTracks, inputError } from './input-error.js';
export type { Column, Fact } from './report.js';
export * from './results/any.js';
export * from './results/cover.js';
export * from './results/scan.js';
export * from './results/solution.js';
export * from './text/format.js';
export { escapeMarkup } from './text/markup.js';
export * from './text/message.js';
export * from './text/units.js';
export * from './text/user-text.js';
export * from './text/visit-columns.js';
export type * from './timeline.js';
export { wasmFault } from './wasm-fault.js';
