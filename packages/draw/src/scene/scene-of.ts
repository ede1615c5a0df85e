import {
  boundsOf,
  formatLength,
  lengthNoise,
  roleOf,
  type Ball,
  type Box,
  type Result,
  type Role,
  type SausageDrawing,
  type Touch,
  type TrackSet,
} from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { compose } from './compose.js';
import { diagramOnSheet, type DiagramFeatures } from './overlays.js';
import type { Scene, SceneTrack, Timeline } from './scene.js';
import { shadingOf } from './shading.js';
import { membersOf, type MapOptions, type Mapped, type Member } from './subject.js';
import { reportOf, sentencesOf, shapeName, type ControlCounts } from './wording.js';

/** What to draw beside the tracks and the ball. */
export interface SceneOptions extends MapOptions {
  /** Whether to work out the shading, which only maps show. By default true. */
  readonly shading?: boolean;
  /** The `skip` that was asked for. A result of `explain` knows it. */
  readonly skip?: number;
  /** The rest of the question, in phrases such as "from 2024-06-01", in place of the result's own. */
  readonly limits?: readonly string[];
  /** What `voronoiGeoJson` returns. */
  readonly diagram?: DiagramFeatures;
  /** What `sausageDrawing` returns. */
  readonly sausage?: SausageDrawing;
}

/** What `explain` returns, as far as a map needs it. */
export interface SolveResult extends Result, Pick<Mapped, 'known'> {
  readonly sites?: readonly (Ball & { readonly name?: string })[];
  readonly name?: string;
  readonly meeting?: Timeline['meeting'];
  readonly controls?: ControlCounts;
  /** The touch of a control that does not pass is `skipped`. */
  readonly controlTracks?: { readonly tracks: TrackSet; readonly touches: readonly Touch[] };
}

/**
 * What there is to draw of a result, for {@link htmlReport}, {@link svgFigure} and `mountMap`.
 *
 * @example
 * svgFigure(sceneOf(explain(tracks), { title: 'Herd' }));
 */
export function sceneOf(result: SolveResult, options: SceneOptions = {}): Scene {
  const { radius, unit, tracks, touches, proven, reach, area } = result;
  const report = reportOf(result, options);
  const roles = rolesOf(touches);
  const colors = colorTracks(touches, roles);
  const { scene, tracer } = compose(
    {
      question: 'solve',
      result,
      words: {
        subject: `Smallest touching ${shapeName(tracks)}`,
        headline: `Radius ${formatLength(radius, unit, lengthNoise(result))}`,
        shape: shapeName(tracks),
        sentences: sentencesOf([
          { label: proven ? 'Proven' : 'Not proven', items: [report.proof] },
          ...report.findings,
        ]),
      },
      circles: (result.sites ?? [result]).map(({ center, radius, proven, name }, site) => ({
        ...{ center, radius, label: String(site + 1) },
        ...(name && { name }),
        ...(!proven && { unproven: true }),
      })),
      roles: [...roles, 'control inside', 'control outside'],
      members: [
        ...membersOf(tracks, touches, (touch, i) => ({ role: roleOf(touch), ...colors[i] })),
        ...controlsOf(result),
      ],
      reach: reach && { distance: reach.distance, area },
      visits: { title: report.visits ?? 'Visits', meeting: result.meeting },
      siteTable: report.sites ?? { title: 'Sites', columns: [] },
    },
    options,
  );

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
  // A flat picture of a ball in space has no one radius for each spot, and nor has one that ignores
  // the times of a stay or a meeting. A reach has its area instead.
  const shading =
    (options.shading ?? true) &&
    tracks.dimension <= 2 &&
    !reach &&
    !touches.some(({ countingVisit }) => countingVisit) &&
    shadingOf({ ...scene, bounds, tracks: cases }, report.skip);
  return {
    ...scene,
    bounds,
    ...(shading && { shading }),
    ...(diagram && { diagram: diagramOnSheet(diagram, scene.tracks, tracer) }),
    ...(shapes && { sausage: shapes }),
    notes: [...scene.notes, ...(sausage?.notes ?? [])],
  };
}

/** A few skipped tracks are news, but where most are skipped they are only the background. */
function rolesOf(touches: readonly Touch[]): Role[] {
  const skipped = touches.filter((touch) => touch.skipped).length;
  return 2 * skipped > touches.length
    ? ['binding', 'other', 'skipped']
    : ['binding', 'skipped', 'other'];
}

/** Each track gets a colour of its own, role by role, for as long as a whole role still fits. */
function colorTracks(
  touches: readonly Touch[],
  roles: readonly Role[],
): Pick<SceneTrack, 'color' | 'named'>[] {
  const colors = new Array<Pick<SceneTrack, 'color' | 'named'>>(touches.length);
  const left: string[] = [...COLORS.tracks];
  for (const role of roles) {
    const members = [...touches.keys()].filter((track) => roleOf(touches[track]) === role);
    const named = members.length <= left.length;
    const own = named ? left.splice(0, members.length) : [];
    const shared = named || role === roles.at(-1) ? COLORS.crowd : (left.shift() ?? COLORS.ink);
    members.forEach((track, i) => (colors[track] = { color: own[i] ?? shared, named }));
  }
  return colors;
}

function controlsOf({ controlTracks }: SolveResult): Member[] {
  if (!controlTracks) return [];
  return membersOf(controlTracks.tracks, controlTracks.touches, ({ skipped }) => ({
    role: skipped ? 'control outside' : 'control inside',
    color: COLORS.control,
    named: false,
  }));
}

function outlineOf([west, south, east, north]: Box): number[][] {
  // prettier-ignore
  return [[west, south], [east, south], [east, north], [west, north], [west, south]];
}
