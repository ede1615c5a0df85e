export { locateSource } from './locate.js';
export type { Contour, Surface, SurfaceSheet } from '@tmtb/core';
export type { Study } from '@tmtb/scan/internal';
export type * from './types.js';
