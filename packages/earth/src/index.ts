export { earthSpace } from './earth-space.js';
