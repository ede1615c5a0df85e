import { printable, spell, type Text } from '@tmtb/core/internal';
import { asFlag } from 'tmtb/internal';
import type { Output } from './streams.js';

export { printable };

export function printWarnings(warnings: readonly Text[], stderr: Output): void {
  for (const warning of warnings) stderr.write(`warning: ${printable(spell(warning, asFlag))}\n`);
}
