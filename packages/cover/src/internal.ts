// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { greedySiteCount, placeSitesIn } from './place-sites.js';
export { Rule } from './rule.js';
export { twinsIn } from './twins.js';
