import type { Server } from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import type { Command } from './command.js';
import { COVER } from './cover/row.js';
import { LOCATE } from './locate/row.js';
import { SCAN } from './scan/row.js';
import { SOLVE } from './solve/row.js';

/** In the order of the help and the page. The first needs no name on the command line. */
export const COMMANDS: readonly Command[] = [SOLVE, SCAN, LOCATE, COVER];

/** On demand, so that only the threads that serve a crew load the code of every job. */
export async function loadServer(): Promise<Server<Space>> {
  return (await import('./jobs.js')).newServer();
}
