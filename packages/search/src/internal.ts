// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export type { Places } from './region/region.js';
export { searchFor, type Found, type SearchRequest } from './search.js';
