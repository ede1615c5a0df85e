// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { locateFor } from './locate.js';
export { locateJobs } from './jobs.js';
