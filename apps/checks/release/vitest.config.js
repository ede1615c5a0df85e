import base from '../../../vitest.base.js';

export default {
  ...base,
  test: { ...base.test, include: ['release/*.test.ts'], reporters: ['default'] },
};
