import base from '../../tsup.base.js';

export default { ...base, entry: ['src/index.ts', 'src/examples.ts', 'src/io.ts'] };
