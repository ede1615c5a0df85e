import base from '../../tsup.base.js';

export default {
  ...base,
  entry: ['src/index.ts', 'src/geojson.ts', 'src/period.ts', 'src/write/index.ts'],
};
