// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { Design, type Study } from './design.js';
export { Labellings, type Batch } from './labellings.js';
export type { Exposure, ScanRequest } from './request.js';
export { scanFor } from './scan.js';
export { scanJobs } from './jobs.js';
export { untilStopped } from './until-stopped.js';
