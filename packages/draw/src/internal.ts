// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { Panel } from './figure/panel.js';
export { COLORS } from './look/colors.js';
export { sceneOfPicture } from './scene/scene-of.js';
export { TILE_ORIGIN, tilesAt } from './scene/tiles.js';
