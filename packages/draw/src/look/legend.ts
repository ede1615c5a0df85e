import { countOf } from '@tmtb/core/internal';
import { groupOf } from '../scene/cast.js';
import type { Scene, SceneTrack, TrackRole } from '../scene/scene.js';
import { COLORS } from './colors.js';
import {
  attributesOf,
  cellPen,
  contourPens,
  layerPens,
  PENS,
  touchPen,
  trackPens,
  visitPen,
  type Attributes,
  type Pen,
} from './pens.js';
import { drawnVisits } from './shapes.js';
import type { SiteMark } from './site-marks.js';
import { capitalised, describeLength, describeRole, plainNumber } from './words.js';

/** A sample of a pen, with what it stands for. */
export interface LegendEntry {
  readonly label: string;
  readonly ring?: Pen;
  readonly square?: Pen;
  readonly cross?: Pen;
  readonly line?: Pen;
  readonly dot?: Pen;
  readonly pupil?: Pen;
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

/** What the views of a scene show, of the things that depend on their scale. */
export interface InView {
  /** For each view, the marks of the sites. That of a site outside it is missing. */
  readonly marks: readonly (readonly (SiteMark | undefined)[])[];
  readonly hasFixes: boolean;
}

type Wanted = LegendEntry | false | undefined;

export function legendOf(scene: Scene, { marks, hasFixes }: InView): LegendGroup[] {
  const { near, avoid, within, diagram, sausage, known, layers, contours = [] } = scene;
  const visits = drawnVisits(scene).map(({ visit }) => visit);
  const crowd = { color: COLORS.crowd };
  const general: Wanted[] = [
    ...contours.map(({ level }, rank) => {
      const { area, line } = contourPens(rank, contours.length);
      return { label: `${plainNumber(100 * level)}% region`, patch: { ...area, ...line } };
    }),
    ...siteEntries(scene, marks),
    near && {
      label: `Reach, ${describeLength(scene, near.distance)}`,
      ring: { ...PENS.reach, dash: '3 2' },
    },
    near && near.areas.length > 0 && { label: 'Where else it could be', patch: PENS.near },
    scene.tracks.length > 0 && {
      label: 'Closest approach',
      dot: touchPen({ role: 'binding', color: COLORS.crowd, named: true }),
    },
    hasFixes && {
      label: 'Fix',
      line: { stroke: COLORS.crowd, width: 1 },
      dot: PENS.fix,
    },
    visits.some(({ counts }) => !counts) && { label: 'Visit', line: visitPen(crowd) },
    visits.some(({ counts }) => counts) && {
      label: 'Visit that counts',
      line: visitPen(crowd, true),
    },
    known.length > 0 && { label: 'Known place', dot: PENS.known, pupil: PENS.pupil },
    avoid.length > 0 && { label: 'Centre kept out', patch: PENS.avoid },
    within.length > 0 && { label: 'Centre kept within', patch: PENS.within },
    diagram && { label: 'Cell, by farthest track', patch: cellPen(COLORS.crowd) },
    diagram && { label: 'Edge and vertex', line: PENS.edge, dot: PENS.vertex },
    sausage && { label: `Sausage, τ = ${describeLength(scene, sausage.tau)}`, patch: PENS.sausage },
    sausage && { label: 'Ghosts', line: PENS.ghost },
    ...layers.map(({ name: label, areas, lines }, layer) => {
      const { area: patch, lines: line, dots: dot } = layerPens(layer);
      return areas.length > 0
        ? { label, patch }
        : lines.length > 0
          ? { label, line }
          : { label, dot };
    }),
  ];
  return [{ entries: general.filter((entry) => !!entry) }, ...trackGroups(scene)];
}

/** A site is shown as it is drawn: as a square, unless some view is close enough to show its circle. */
function siteEntries(scene: Scene, views: InView['marks']): Wanted[] {
  const { sitesShareTracks, sites, words } = scene;
  if (sites.length === 0) return [];
  if (sitesShareTracks) return [{ label: 'Radius that a site needs', ring: PENS.ball }];
  if (words.siteName) {
    const isSquare = views.every(([mark]) => mark?.kind !== 'cross');
    return [{ label: words.siteName, [isSquare ? 'square' : 'cross']: PENS.ball }];
  }
  const entryOf = (label: string, ring: Pen, from: number, to?: number): LegendEntry => {
    const marks = views.flatMap((view) => view.slice(from, to)).filter((mark) => !!mark);
    const isSquare = marks.length > 0 && marks.every(({ isTiny }) => isTiny);
    return isSquare ? { label, square: PENS.ball } : { label, ring };
  };
  const size = `${capitalised(words.shape)}, radius ${describeLength(scene, sites[0].radius)}`;
  const entries = [
    entryOf(size, PENS.ball, 0, 1),
    ...(sites.length > 1 ? [entryOf('Other sites', { ...PENS.site, dash: '3 2' }, 1)] : []),
  ];
  if (entries[0].square || !views.flat().some((mark) => mark?.kind === 'square')) return entries;
  const label = `${sites.length > 1 ? 'Site' : capitalised(words.shape)} too small to see`;
  return [...entries.filter(({ square }) => !square), { label, square: PENS.ball }];
}

function trackGroups(scene: Scene): LegendGroup[] {
  const penOf = trackPens(scene);
  const entryOf = (track: SceneTrack, label: string): LegendEntry => {
    const line = penOf(track);
    const opacity = Math.min(1, 2 * (line.opacity ?? 1));
    return { label, line: { ...line, opacity }, dot: touchPen(track, scene.tracks.length) };
  };
  const sizeOf = (track: SceneTrack): string => countOf(scene.groupSizes[groupOf(track)], 'track');
  const entriesOf = (role: TrackRole): LegendEntry[] => {
    const tracks = scene.tracks.filter((track) => track.role === role);
    if (tracks.length === 0) return [];
    if (tracks[0].named) return tracks.map((track) => entryOf(track, track.id));
    if (role !== 'served') {
      const visitor = tracks.find(({ touch }) => touch.visits?.length) ?? tracks[0];
      const where = describeRole(scene, visitor).split(' ').slice(1);
      return [entryOf(tracks[0], [sizeOf(tracks[0]), ...where].join(' '))];
    }
    return scene.sites.slice(0, COLORS.tracks.length).flatMap(({ label }, site) => {
      const own = tracks.filter((track) => track.site === site);
      return own.length > 0 ? entryOf(own[0], `Site ${label}: ${sizeOf(own[0])}`) : [];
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
export function swatchOf({
  ring,
  square,
  cross,
  line,
  dot,
  pupil,
  patch,
}: LegendEntry): [string, Attributes][] {
  const { width, height } = SWATCH;
  const middle = { cx: width / 2, cy: height / 2 };
  const parts: [Pen | undefined, string, Attributes][] = [
    [patch, 'rect', { x: 2, y: 2, width: width - 4, height: height - 4 }],
    [ring, 'circle', { ...middle, r: 6.5 }],
    [square, 'rect', { x: middle.cx - 6, y: middle.cy - 6, width: 12, height: 12 }],
    [cross, 'path', { d: `M${middle.cx - 5} ${middle.cy}h10m-5 -5v10` }],
    [line, 'path', { d: `M0 ${height / 2}H${width}` }],
    [dot, 'circle', { ...middle, r: dot?.radius }],
    [pupil, 'circle', { ...middle, r: pupil?.radius }],
  ];
  return parts.flatMap(([pen, tag, place]) =>
    pen ? [[tag, { ...place, ...attributesOf(pen) }]] : [],
  );
}
