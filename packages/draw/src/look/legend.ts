import { countOf } from '@tmtb/geom/internal';
import type { Scene, SceneTrack, TrackRole } from '../scene/scene.js';
import { COLORS } from './colors.js';
import {
  attributesOf,
  cellPen,
  PENS,
  touchPen,
  trackPens,
  type Attributes,
  type Pen,
} from './pens.js';
import { capitalised, describeLength } from './words.js';

/** A sample of a pen, with what it stands for. */
export interface LegendEntry {
  readonly label: string;
  readonly ring?: Pen;
  readonly line?: Pen;
  readonly dot?: Pen;
  readonly patch?: Pen;
}

export interface LegendGroup {
  readonly heading?: string;
  readonly entries: readonly LegendEntry[];
}

const HEADINGS: Record<TrackRole, string> = {
  binding: 'Binding (set the radius)',
  skipped: 'Skipped',
  other: 'Other tracks',
  'case inside': 'Cases',
  'case outside': 'Cases',
  'control inside': 'Controls',
  'control outside': 'Controls',
  served: 'Served',
  unserved: 'Unserved',
};

export function legendOf(scene: Scene): LegendGroup[] {
  const { sites, near, avoid, within, diagram, sausage } = scene;
  const isCover = scene.question === 'cover';
  const general: (LegendEntry | false | undefined)[] = [
    sites.length > 0 && {
      label: isCover
        ? 'Site, out to its farthest track'
        : `${capitalised(scene.words.shape)}, radius ${describeLength(scene, sites[0].radius)}`,
      ring: PENS.ball,
    },
    near && {
      label: `Reach, ${describeLength(scene, near.distance)}`,
      ring: { ...PENS.reach, dash: '3 2' },
    },
    near && near.areas.length > 0 && { label: 'Where else it could be', patch: PENS.near },
    !isCover && sites.length > 1 && { label: 'Other sites', ring: { ...PENS.site, dash: '3 2' } },
    {
      label: 'Closest approach',
      dot: touchPen({ role: 'binding', color: COLORS.crowd, named: true }),
    },
    avoid.length > 0 && { label: 'Centre kept out', patch: PENS.avoid },
    within.length > 0 && { label: 'Centre kept within', patch: PENS.within },
    diagram && { label: 'Cell, by farthest track', patch: cellPen(COLORS.crowd) },
    diagram && { label: 'Edge and vertex', line: PENS.edge, dot: PENS.vertex },
    sausage && { label: `Sausage, τ = ${describeLength(scene, sausage.tau)}`, patch: PENS.sausage },
    sausage && { label: 'Ghosts', line: PENS.ghost },
  ];
  return [{ entries: general.filter((entry) => !!entry) }, ...trackGroups(scene)];
}

function trackGroups(scene: Scene): LegendGroup[] {
  const penOf = trackPens(scene);
  const entryOf = (track: SceneTrack, label: string): LegendEntry => {
    const line = penOf(track);
    const opacity = Math.min(1, 2 * (line.opacity ?? 1));
    return { label, line: { ...line, opacity }, dot: touchPen(track, scene.tracks.length) };
  };
  const entriesOf = (role: TrackRole): LegendEntry[] => {
    const tracks = scene.tracks.filter((track) => track.role === role);
    if (tracks.length === 0) return [];
    if (tracks[0].named) return tracks.map((track) => entryOf(track, track.id));
    if (role !== 'served') {
      const where = role.split(' ').slice(1);
      return [entryOf(tracks[0], [countOf(tracks.length, 'track'), ...where].join(' '))];
    }
    return scene.sites.slice(0, COLORS.tracks.length).flatMap(({ label }, site) => {
      const own = tracks.filter((track) => track.site === site);
      return own.length > 0
        ? entryOf(own[0], `Site ${label}: ${countOf(own.length, 'track')}`)
        : [];
    });
  };
  return [...new Set(scene.roles.map((role) => HEADINGS[role]))]
    .map((heading) => ({
      heading,
      entries: scene.roles.filter((role) => HEADINGS[role] === heading).flatMap(entriesOf),
    }))
    .filter(({ entries }) => entries.length > 0);
}

export const SWATCH = { width: 26, height: 16 };

/** The SVG elements that show a legend's entry. */
export function swatchOf({ ring, line, dot, patch }: LegendEntry): [string, Attributes][] {
  const { width, height } = SWATCH;
  const middle = { cx: width / 2, cy: height / 2 };
  const parts: [Pen | undefined, string, Attributes][] = [
    [patch, 'rect', { x: 2, y: 2, width: width - 4, height: height - 4 }],
    [ring, 'circle', { ...middle, r: 6.5 }],
    [line, 'path', { d: `M0 ${height / 2}H${width}` }],
    [dot, 'circle', { ...middle, r: dot?.radius }],
  ];
  return parts.flatMap(([pen, tag, place]) =>
    pen ? [[tag, { ...place, ...attributesOf(pen) }]] : [],
  );
}
