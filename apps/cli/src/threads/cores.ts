import { availableParallelism } from 'node:os';
import { badOption } from '@tmtb/core/internal';
import { spareAddressSpace } from './address-space.js';

/** How many threads may work at once: `TMTB_THREADS`, or else one for each core. */
export function coresToUse(): number {
  const given = process.env.TMTB_THREADS?.trim();
  if (!given) return availableParallelism();
  if (/^0*[1-9]\d{0,2}$/.test(given)) return Number(given);
  throw badOption(
    `TMTB_THREADS is ${JSON.stringify(given)}, which is not a whole number from 1 to 999. Give one, or unset it to use every core.`,
  );
}

/** How many threads may start beside this one. */
export function spareCores(cores = coresToUse()): number {
  // A thread reserves up to 21 GB of address space. Under a limit, the fixes need that more.
  return spareAddressSpace() < Infinity ? 0 : cores - 1;
}
