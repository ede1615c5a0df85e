export { search, type SearchOptions } from './unrestricted.js';
