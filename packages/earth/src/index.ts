export { earthSpace } from './earth-space.js';
export { earthCenteredTracks, fromEarthCentered } from './earth-centered.js';
export { LocalPlane } from './local-plane.js';
