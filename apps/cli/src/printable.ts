import { printable } from '@tmtb/geom/internal';
import type { Output } from './streams.js';

export { printable };

export function printWarnings(warnings: readonly string[], stderr: Output): void {
  for (const warning of warnings) stderr.write(`warning: ${printable(warning)}\n`);
}
