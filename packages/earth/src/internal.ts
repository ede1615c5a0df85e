// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { earthCenteredTracks, fromEarthCentered, toEarthCentered } from './earth-centered.js';
export { circleRing, eastOfCircle } from './circle.js';
export { checkDegrees } from './degrees.js';
export { shortestArc } from './ellipsoid.js';
export { geodesicBetween, routeBetween, wrapLongitude } from './geodesic.js';
export { LocalPlane } from './local-plane.js';
export { metresBetweenFixes } from './segment-length.js';
