// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export type { Exposure, ScanRequest } from './request.js';
export { scanFor } from './scan.js';
