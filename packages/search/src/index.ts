export type { Polygon } from './region/edges.js';
export type { Places } from './region/region.js';
export { search, searchFor, type Found, type SearchOptions, type SearchRequest } from './search.js';
