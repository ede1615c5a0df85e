import type { Scene, SceneTrack, SceneVisit, TrackRole } from '../scene/scene.js';
import { COLORS, CONTOUR_SHADES } from './colors.js';

/** How something is drawn. Lengths are pixels. */
export interface Pen {
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
  readonly dash?: string;
  readonly fill?: string;
  readonly fillOpacity?: number;
  /** Of a dot. */
  readonly radius?: number;
}

const { ink, paper } = COLORS;

export const PENS = {
  land: { stroke: COLORS.coast, width: 0.7, fill: COLORS.land },
  coast: { stroke: COLORS.coast, width: 0.7 },
  avoid: { stroke: COLORS.avoid, width: 1.2, dash: '2 3', fill: COLORS.avoid, fillOpacity: 0.14 },
  within: {
    stroke: COLORS.within,
    width: 1.4,
    dash: '9 3 2 3',
    fill: COLORS.within,
    fillOpacity: 0.05,
  },
  reach: { stroke: '#a85f00', width: 1.6, dash: '7 3' },
  near: { stroke: COLORS.near, width: 1.2, fill: COLORS.near, fillOpacity: 0.3 },
  edge: { stroke: '#444444', width: 0.9 },
  vertex: { fill: '#444444', radius: 1.8 },
  sausage: { fill: COLORS.sausage, fillOpacity: 0.22 },
  ghost: { stroke: '#9a7415', width: 0.5, opacity: 0.7 },
  disc: { fill: ink, fillOpacity: 0.05 },
  halo: { stroke: paper, width: 4.5, opacity: 0.8 },
  ball: { stroke: ink, width: 2 },
  site: { stroke: ink, width: 1.3, dash: '6 4' },
  known: { stroke: COLORS.known, width: 1.4, fill: paper, radius: 4.5 },
  pupil: { fill: COLORS.known, radius: 1.7 },
  // A fix must not look like a touch, which has its track's colour and mostly lies between fixes.
  fix: { fill: ink, fillOpacity: 0.85, radius: 1.6 },
  tick: { stroke: '#dde1e5', width: 1 },
  window: { fill: '#e6dfc8' },
  onset: { fill: COLORS.ink },
  dealtOnset: { fill: COLORS.crowd },
  tracked: { fill: '#b4bbc2' },
  meeting: { fill: '#ffeaa7' },
  draft: { stroke: '#7a1fa2', width: 2, fill: '#7a1fa2', fillOpacity: 0.12 },
  corner: { stroke: '#7a1fa2', width: 2, fill: paper, radius: 4 },
  spoke: { stroke: ink, width: 0.8, dash: '2 3' },
} satisfies Record<string, Pen>;

/** Above this many points in all, thick lines would be one blot. */
const BUSY_POINTS = 2000;
/** Above this many tracks, their touches are specks. */
const LARGE_CROWD = 100;

export function cellPen(color: string): Pen {
  return { fill: color, fillOpacity: 0.2 };
}

/** For the contour at this position among so many, the smallest first. */
export function contourPens(rank: number, count: number): Record<'area' | 'line', Pen> {
  const fill = CONTOUR_SHADES[Math.round((rank * (CONTOUR_SHADES.length - 1)) / (count - 1 || 1))];
  return {
    area: { fill, fillOpacity: 0.55 },
    line: { stroke: COLORS.contour, width: rank === count - 1 ? 2 : 1.1 },
  };
}

export function layerPens(layer: number): Record<'area' | 'lines' | 'dots', Pen> {
  const color = COLORS.layers[layer % COLORS.layers.length];
  return {
    area: { stroke: color, width: 0.7, fill: color, fillOpacity: 0.25 },
    lines: { stroke: color, width: 0.9, opacity: 0.8 },
    dots: { stroke: color, width: 1.2, fill: color, fillOpacity: 0.4, radius: 2.6 },
  };
}

/** For the stretch of a visit on the map. */
export function visitPen({ color }: Pick<SceneTrack, 'color'>, counts?: boolean): Pen {
  return { stroke: color, width: counts ? 6 : 5, opacity: counts ? 0.5 : 0.25 };
}

/** For its bar on the timeline. */
export function visitBarPen({ color }: SceneTrack, { fixes, counts }: SceneVisit): Pen {
  const rim = counts ? { stroke: ink, width: 1.5 } : fixes === 0 && { stroke: color, width: 1 };
  return { fill: fixes > 0 ? color : paper, ...rim };
}

/** Roles differ in width and dashes too, so that they show without colour. */
export function trackPens({ counts, tracks }: Scene): (track: SceneTrack) => Pen {
  const isBusy = counts.fixes > BUSY_POINTS;
  const sizes = new Map<TrackRole, number>();
  for (const { role } of tracks) sizes.set(role, (sizes.get(role) ?? 0) + 1);
  return ({ role, color: stroke, named, parts }) => {
    const isLong = parts.reduce((sum, part) => sum + part.length / 2, 0) > BUSY_POINTS / 4;
    const size = sizes.get(role) ?? 1;
    // The more lines share a colour, the paler each is.
    const faded = (least: number, most: number): number =>
      Math.max(least, Math.min(most, 6 / Math.sqrt(size)));
    const thin = isBusy ? 0.7 : 1.1;
    switch (role) {
      case 'binding':
        return { stroke, width: isLong || !named ? 1.3 : 2.4, opacity: 0.9 };
      case 'case inside':
      case 'served':
        return {
          stroke,
          width: isLong || size > LARGE_CROWD ? 1 : 1.6,
          opacity: faded(0.45, 0.85),
        };
      case 'case outside':
      case 'unserved':
        return { stroke, width: thin + 0.3, opacity: faded(0.35, 0.8), dash: '4 4' };
      case 'control inside':
        return { stroke, width: thin + 0.3, opacity: faded(0.35, 0.8) };
      case 'control outside':
        return { stroke: COLORS.distantControl, width: thin, opacity: faded(0.45, 0.9) };
    }
    if (role === 'skipped' && stroke !== COLORS.crowd)
      return { stroke, width: isLong ? 0.9 : 1.5, opacity: 0.8, dash: '4 4' };
    return { stroke, width: thin, opacity: named ? (isBusy ? 0.65 : 0.9) : faded(0.25, 0.7) };
  };
}

/** A track that misses the circle has a hollow dot. `crowd` is how many tracks there are. */
export function touchPen(
  { role, color, named }: Pick<SceneTrack, 'role' | 'color' | 'named'>,
  crowd = 0,
): Pen {
  const isLarge = crowd > LARGE_CROWD;
  if (role === 'binding') return { stroke: ink, width: 1.3, fill: color, radius: 5 };
  if (role === 'control outside') return { fill: color, fillOpacity: 0.5, radius: isLarge ? 1 : 2 };
  if (role === 'case outside' || (role === 'unserved' && !isLarge))
    return { stroke: color, width: 1.4, fill: paper, radius: isLarge ? 2.4 : 3.5 };
  if (role === 'skipped' && color !== COLORS.crowd)
    return { stroke: color, width: 2, fill: paper, radius: 4 };
  if (named) return { stroke: paper, width: 1, fill: color, radius: 4 };
  return color === COLORS.crowd
    ? { fill: color, fillOpacity: 0.8, radius: isLarge ? 1.4 : 3 }
    : { stroke: paper, width: 0.7, fill: color, radius: isLarge ? 2.8 : 3.6 };
}

export type Attributes = Record<string, string | number | undefined>;

/** A pen as the attributes of an SVG element. */
export function attributesOf(pen: Pen): Attributes {
  return {
    fill: pen.fill ?? 'none',
    'fill-opacity': pen.fillOpacity,
    stroke: pen.stroke,
    'stroke-width': pen.width,
    'stroke-opacity': pen.opacity && Number(pen.opacity.toFixed(2)),
    'stroke-dasharray': pen.dash,
  };
}
