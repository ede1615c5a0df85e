import {
  pictureOfCover,
  pictureOfScan,
  pictureOfSolution,
  pictureWithoutTracks,
  warningsWithoutTracks,
  type CoverResult,
  type Picture,
  type ScanResult,
  type SolveResult,
} from '@tmtb/core/internal';
import { boundsOf, type Box } from '@tmtb/geom/internal';
import { compose } from './compose.js';
import type { MapOptions, SceneOptions } from './options.js';
import { diagramOnSheet } from './overlays.js';
import type { Scene } from './scene.js';
import { shadingOf } from './shading.js';

/**
 * What there is to draw of a result, for {@link htmlReport}, {@link svgFigure} and `mountMap`.
 *
 * @example
 * svgFigure(sceneOf(explain(tracks), { title: 'Herd' }));
 */
export function sceneOf(result: SolveResult, options: SceneOptions = {}): Scene {
  return sceneOfPicture(pictureOfSolution(result, options), options);
}

/**
 * What there is to draw of a scan: its circle, and the cases and controls inside and outside.
 *
 * @example
 * svgFigure(sceneOfScan(explainScan(sick, healthy, { reach: 200 })));
 */
export function sceneOfScan(result: ScanResult, options: MapOptions = {}): Scene {
  return sceneOfPicture(pictureOfScan(result), options);
}

/**
 * What there is to draw of a cover: each site, and the tracks that it serves in its colour.
 *
 * @example
 * svgFigure(sceneOfCover(await explainCover(routes, { reach: 300 })));
 */
export function sceneOfCover(result: CoverResult, options: MapOptions = {}): Scene {
  return sceneOfPicture(pictureOfCover(result), options);
}

/** The scene of any command's answer. */
export function sceneOfPicture(picture: Picture, options: SceneOptions): Scene {
  if (options.hideTracks) {
    const { layers, tiles, tilesCredit, redact, warnings = picture.about.warnings ?? [] } = options;
    const kept = { layers, tiles, tilesCredit, redact, warnings: warningsWithoutTracks(warnings) };
    const scene = sceneOfPicture(pictureWithoutTracks(picture), kept);
    return { ...scene, notes: ['The tracks are hidden.', ...scene.notes] };
  }
  const { scene, tracer } = compose(picture, options);
  const { diagram, sausage } = options;
  const shapes = sausage && {
    tau: sausage.tau,
    rings: sausage.rings.flatMap((ring) => tracer.straight([ring])),
    ghosts: sausage.ghosts.flatMap((ghost) => tracer.straight([ghost])),
  };
  const bounds = boundsOf(
    diagram
      ? tracer.straight([outlineOf(diagram.bbox)])[0]
      : [scene.bounds, ...(shapes?.rings ?? [])].flat(),
  );
  const cases = scene.tracks.filter(({ role }) => !role.startsWith('control'));
  const shading =
    (options.shading ?? true) &&
    picture.shading &&
    shadingOf({ ...scene, bounds, tracks: cases }, picture.shading.skip);
  return {
    ...scene,
    bounds,
    ...(shading && { shading }),
    ...(diagram && { diagram: diagramOnSheet(diagram, scene.tracks, tracer) }),
    ...(shapes && { sausage: shapes }),
    notes: [...scene.notes, ...(sausage?.notes ?? [])],
  };
}

function outlineOf([west, south, east, north]: Box): number[][] {
  // prettier-ignore
  return [[west, south], [east, south], [east, north], [west, north], [west, south]];
}
