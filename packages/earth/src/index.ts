export { earthSpace } from './earth-space.js';
export { earthCenteredTracks, fromEarthCentered, toEarthCentered } from './earth-centered.js';
export { LocalPlane } from './local-plane.js';
export { metresBetweenFixes } from './leg-length.js';
