import { unitLengthAt } from '../scene/projection.js';
import type { Line, Scene, SceneSite } from '../scene/scene.js';
import { cellPen, PENS, touchPen, trackPens, type Pen } from './pens.js';

/** One thing to draw. An area has holes; a union is filled wherever any of its rings is. */
export interface Shape {
  readonly kind: 'lines' | 'area' | 'union' | 'dots';
  readonly lines: readonly Line[];
  readonly pen: Pen;
  /** The position in the scene of the track that this shows. */
  readonly track?: number;
}

/** Metres to a pixel. Closer in, coasts drawn for 1:50 million would put towns in the sea. */
export const FINEST_COAST = 150;
/** Pixels. A ball with a smaller radius gets a marker around it. */
const TINY_BALL = 12;
/** Metres. A longer radius is visibly curved on the sheet. */
const LONGEST_SPOKE = 500e3;
/** Spokes to more binding touches than this would hide the ball. */
const MOST_SPOKES = 12;

/** Everything but the land and the shading, bottom first. Maps and figures both draw this list. */
export function shapesOf(scene: Scene): Shape[] {
  const { diagram, sausage, sites } = scene;
  const penOf = trackPens(scene);
  const tracks = scene.roles
    .toReversed()
    .flatMap((role) => [...scene.tracks.entries()].filter(([, track]) => track.role === role));
  const binding = scene.tracks.filter(({ role }) => role === 'binding');
  const spokes = binding.length <= MOST_SPOKES && isLocal(scene) ? binding : [];
  // Every site of a cover is part of the answer. Elsewhere, the later ones are runners-up.
  const chosen = scene.question === 'cover' ? sites : sites.slice(0, 1);
  const outlines = sites.map(({ outline }) => outline);
  const radii = spokes.map(({ at }) => [...scene.anchor.at, ...at]);

  return [
    ...(diagram?.cells ?? []).map(({ area, color }) => shape('area', area, cellPen(color))),
    shape('lines', diagram?.edges ?? [], PENS.edge),
    shape('dots', diagram?.vertices ?? [], PENS.vertex),
    ...scene.within.map((area) => shape('area', area, PENS.within)),
    ...scene.avoid.map((area) => shape('area', area, PENS.avoid)),
    shape('union', sausage?.rings ?? [], PENS.sausage),
    shape('lines', sausage?.ghosts ?? [], PENS.ghost),
    ...chosen.map(({ ring }) => shape('area', [ring], PENS.disc)),
    ...tracks.flatMap(([index, track]) => {
      const pen = penOf(track);
      const dot = { fill: track.color, fillOpacity: pen.opacity, radius: 1 + (pen.width ?? 0) / 2 };
      const lines = track.parts.filter((part) => !isPoint(part));
      return [
        shape('lines', lines, pen, index),
        shape('dots', track.parts.filter(isPoint), dot, index),
      ];
    }),
    ...(scene.near?.areas ?? []).map((area) => shape('area', area, PENS.near)),
    shape('lines', scene.near?.outline ?? [], PENS.reach),
    shape('lines', outlines.flat(), PENS.halo),
    shape('lines', outlines.slice(chosen.length).flat(), PENS.site),
    shape('lines', outlines.slice(0, chosen.length).flat(), PENS.ball),
    shape('lines', radii, PENS.spoke),
    ...tracks.map(([index, track]) =>
      shape('dots', [track.at], touchPen(track, tracks.length), index),
    ),
  ].filter(({ lines }) => lines.length > 0);
}

function shape(kind: Shape['kind'], lines: readonly Line[], pen: Pen, track?: number): Shape {
  return { kind, lines, pen, track };
}

/** `scale` is in pixels for each unit of the sheet. */
export function isTiny({ at, radius }: SceneSite, { projection }: Scene, scale: number): boolean {
  return (radius / unitLengthAt(projection, at)) * scale < TINY_BALL;
}

/** Whether a radius is as good as straight on the sheet. */
function isLocal({ unit, anchor: { radius } }: Scene): boolean {
  return unit === 'input' || radius < LONGEST_SPOKE;
}

function isPoint(part: Line): boolean {
  return part.every((value, i) => value === part[i % 2]);
}
