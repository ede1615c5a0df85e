import base from '../../vitest.base.js';

// The tests mostly wait for their browser, so two files run at once even on two cores.
export default { ...base, test: { ...base.test, maxWorkers: 2 } };
