import { createRequire } from 'node:module';

// To import CommonJS, Node would first scan its megabytes for exports.
export const ts = createRequire(import.meta.url)('typescript') as typeof import('typescript');
