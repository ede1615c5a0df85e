export { svgFigure } from './figure/figure.js';
export { htmlReport } from './report/report.js';
export { sceneOf, type SceneOptions } from './scene/scene-of.js';
export type { Scene } from './scene/scene.js';
