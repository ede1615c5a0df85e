export type { Threads } from '@tmtb/core/internal';
export type {
  Contour,
  ExposureFit,
  LocateProgress,
  Patch,
  SourceRegion,
  Surface,
  SurfaceSheet,
} from '@tmtb/locate';
export { locate, locateAsync } from './commands/locate/locate.js';
export type {
  GroupPresence,
  Located,
  LocateOptions,
  ProbablePlace,
} from './commands/locate/types.js';
// Brings in the keys that the questions declare.
export type {} from './questions/table.js';
