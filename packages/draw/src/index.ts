export { svgFigure } from './figure/figure.js';
export { htmlReport } from './report/report.js';
export { withFineCoast } from './scene/land.js';
export type { Layer } from './scene/layers.js';
export { sceneOfCover } from './scene/scene-of-cover.js';
export { sceneOfScan } from './scene/scene-of-scan.js';
export { sceneOf, type SceneOptions } from './scene/scene-of.js';
export type { Scene } from './scene/scene.js';
export type { MapOptions } from './scene/subject.js';
