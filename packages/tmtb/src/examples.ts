export { chargersCsv } from './examples/chargers.js';
export { herdCsv, WATERING_HOLE } from './examples/herd.js';
export { MAIN_SQUARE, ROUTER, routerCsv } from './examples/router.js';
