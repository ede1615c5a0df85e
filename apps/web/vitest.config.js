import base from '../../vitest.base.js';

// The tests mostly wait for their browser, so two files run at once even on two cores.
export default { test: { ...base.test, maxWorkers: 2, hookTimeout: base.test.testTimeout } };
