// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export type { Command, Progress } from './commands/command.js';
export { answerFor, readFor, readLineList, type Front } from './commands/pipeline.js';
export { COMMANDS, loadServer } from './commands/table.js';
export { EXAMPLES, type Example } from './examples/table.js';
export { flagsOf, type Flag } from './flags/flags-of.js';
export { LAYER, readLayers } from './flags/layers.js';
export { filesNamedBy, type QuestionFlags } from './flags/named-files.js';
export { readInput, withWindow, type Open, type ReadFlags } from './flags/read-input.js';
export type { Group, Task, Option } from './options/option.js';
export { asFlag, isForReading } from './options/table.js';
export { option, type OptionKey } from './options/types.js';
export { forOption, parseCount, repeatable } from './options/values.js';
export type { Labelled } from './prepare/groups.js';
export type { Prepared } from './prepare/prepared.js';
export * from './report/files.js';
export { answerJson } from './report/json.js';
export { describeInput } from './report/report.js';
