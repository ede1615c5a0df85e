export { herdCsv, WATERING_HOLE } from './examples/herd.js';
