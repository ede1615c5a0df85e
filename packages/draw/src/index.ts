export { svgFigure } from './figure/figure.js';
export { htmlReport } from './report/report.js';
export { withFineCoast } from './scene/land.js';
export type { Layer } from './scene/layers.js';
export type { MapOptions, SceneOptions } from './scene/options.js';
export { sceneOf, sceneOfCover, sceneOfScan } from './scene/scene-of.js';
export type { Scene } from './scene/scene.js';
