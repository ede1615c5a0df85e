import {
  formatCount,
  formatLength,
  listSome,
  shapeName,
  type Mapped,
  type Picture,
} from '@tmtb/core/internal';
import {
  boundsOf,
  boxOf,
  earthTolerance,
  fixAt,
  resolutionOf,
  sizeOf,
  type Box,
} from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { chooseTracks, groupSizes } from './cast.js';
import { fixesOf } from './fixes.js';
import { Focus } from './focus.js';
import { boxAround, longerSide, middleOf } from './geometry.js';
import { landOn } from './land.js';
import { layersOn } from './layers.js';
import type { MapOptions } from './options.js';
import { contoursOn, extentOfContours, knownOn, reachOf, regionsOf } from './overlays.js';
import { colorOfSite, paint, type Painted } from './paint.js';
import { placeOnSheet, projectionAround, unitLengthAt, type Projection } from './projection.js';
import type { Line, Scene, SceneSite } from './scene.js';
import { thin, type Thinned } from './thin.js';
import { STREET_TILES, tilesAt } from './tiles.js';
import { timelineOf } from './timeline.js';
import { circleOnSheet, Tracer } from './tracer.js';

type Circle = Omit<SceneSite, 'at' | 'outline' | 'ring' | 'reach'>;

/** A fact lists this many items at most. */
const MOST_ITEMS = 8;
const TRACK_BUDGET = 50_000;
/** The room around a ball that is only a point: metres, or a share of the tracks' extent. */
const POINT_ROOM = { metres: 25, share: 0.01 };
/** A planar ball under this share of the largest coordinate is a point, but for rounding. */
const POINT_SHARE = 1e-11;

const THINNING_NOTES: Record<Thinned['whole'], string[]> = {
  everywhere: [],
  'near the sites': ['Tracks are drawn in full near the sites, and simplified farther out.'],
  'near the anchors': ['Each track is drawn in full around its touch, and simplified elsewhere.'],
};

/** Puts a picture on the sheet. The tracer is for what is drawn over it. */
export function compose(picture: Picture, options: MapOptions): { scene: Scene; tracer: Tracer } {
  const { about: result, sitesShareTracks, roles, siteTable } = picture;
  const circles = picture.sites.map((site, i) =>
    sitesShareTracks ? { ...site, color: colorOfSite(i) } : site,
  );
  // A cover that serves no track has no site, and its map is about the first fix.
  const main = circles[0] ?? { center: Array.from(fixAt(result.tracks, 0)), radius: 0, label: '' };
  const projection: Projection =
    result.unit === 'm' ? projectionAround(main.center, main.radius) : { kind: 'plane' };
  const visible = visibleRadius(result);
  const shown = Math.max(picture.reach?.distance ?? 0, extentOfContours(picture, projection));
  const place = (circle: Circle): SceneSite =>
    siteOf(circle, visible(Math.max(circle.radius, shown)), projection);
  const sites = circles.map(place);
  const { at, reach, radius } = sites[0] ?? place(main);
  const tracer = new Tracer(projection, new Focus(sites.length > 0 ? sites : [{ at, reach }]));
  const { redact = (text) => text, tiles, tilesCredit } = options;
  const chosen = chooseTracks(paint(picture), roles);
  const { tracks, notes, hasEveryFix } = tracksOf(picture, chosen, tracer, redact);
  const timeline = timelineOf(picture, chosen, tracer);
  const near = reachOf(picture, tracer);
  const contours = contoursOn(picture, tracer);
  const outlines = [
    ...sites.flatMap(({ outline }) => outline),
    ...(near?.outline ?? []),
    ...(contours?.at(-1)?.areas.flat() ?? []),
  ];
  const bounds = boundsAround([...tracks.flatMap(({ parts }) => parts), ...outlines], reach);
  const { layers, notes: ofLayers } = layersOn(options.layers ?? [], bounds, tracer);
  const known = knownOn(result, tracer);
  const ofKnown =
    known.length < (result.known?.length ?? 0)
      ? [`Only the ${formatCount(known.length)} known places nearest to the sites are shown.`]
      : [];
  const repeats = sitesShareTracks && sites.length > COLORS.tracks.length;
  const ofColors = repeats ? [`Colours repeat after ${COLORS.tracks.length} sites.`] : [];
  const scene = {
    ...{
      sitesShareTracks,
      roles,
      siteTable,
      projection,
      bounds,
      tracks,
      hasEveryFix,
      sites,
      layers,
    },
    words: wordsOf(picture, redact),
    title: options.title ?? '',
    unit: result.unit,
    resolution: resolutionOf(result),
    anchor: { at, reach, radius },
    counts: sizeOf(result.tracks),
    groupSizes: groupSizes(picture.members),
    ...regionsOf(result, tracer),
    ...(near && { near }),
    ...(contours && { contours }),
    ...(timeline && { timeline }),
    known,
    tiles: tiles === undefined ? STREET_TILES : tilesAt(tiles, tilesCredit),
    land: landOn(projection, tracer.focus),
    warnings: (options.warnings ?? result.warnings ?? []).map(redact),
    notes: [...notes, ...ofKnown, ...ofLayers, ...ofColors],
  };
  return { scene, tracer };
}

function wordsOf(picture: Picture, redact: (text: string) => string): Scene['words'] {
  const { about, subject, headline, facts, sites, siteName } = picture;
  return {
    subject,
    headline:
      headline ?? `Radius ${formatLength(sites[0].radius, about.unit, resolutionOf(about))}`,
    isRadius: headline === undefined,
    ...(siteName && { siteName }),
    shape: shapeName(about.tracks),
    facts: facts
      .filter(({ items }) => items.length > 0)
      .map(({ label, items }) => ({ label, items: [redact(listSome(items, MOST_ITEMS))] })),
  };
}

function siteOf(circle: Circle, room: number, projection: Projection): SceneSite {
  const at = placeOnSheet(projection, circle.center);
  const reach = room / unitLengthAt(projection, at);
  const { outline, ring } = circleOnSheet(projection, circle.center, circle.radius);
  const close = new Focus([{ at, reach }]);
  return {
    ...circle,
    ...{ at, reach },
    outline: outline.map((line) => close.round(line)),
    ring: close.round(ring),
  };
}

function visibleRadius({ unit, tracks }: Mapped): (radius: number) => number {
  if (unit === 'm') return (radius) => (radius > earthTolerance(0) ? radius : POINT_ROOM.metres);
  const { least, greatest } = boxOf(tracks.coords, tracks.dimension);
  const largest = Math.max(...[...least, ...greatest].map(Math.abs));
  const extent = Math.max(...greatest.map((value, axis) => value - least[axis]));
  return (radius) =>
    radius > POINT_SHARE * largest ? radius : POINT_ROOM.share * (extent || largest || 1);
}

function tracksOf(
  { members, about: result, sitesShareTracks }: Picture,
  chosen: readonly Painted[],
  tracer: Tracer,
  redact: (id: string) => string,
): Pick<Scene, 'tracks' | 'notes' | 'hasEveryFix'> {
  const { projection, focus } = tracer;
  const spots = chosen.map(({ touch }) => placeOnSheet(projection, touch.point));
  // Where the sites share the tracks, a track matters only at its own.
  const otherSites = sitesShareTracks ? [] : focus.sites.slice(1).map(({ at }) => at);
  const traced = [...new Set(chosen.map(({ set }) => set))]
    .flatMap((set) =>
      tracer.tracks(
        set,
        chosen.flatMap((member) => (member.set === set ? member.track : [])),
      ),
    )
    .map((lines, i) => ({ lines, anchors: [spots[i], ...otherSites] }));
  const { bundles, whole } = thin(traced, focus, TRACK_BUDGET);
  const dots = fixesOf(
    chosen,
    traced.map(({ anchors }) => anchors),
    tracer,
  );
  const tracks = chosen.map(({ role, color, named, touch, site }, i) => ({
    id: redact(touch.id),
    ...{ role, color, named, ...(site !== undefined && { site }) },
    touch: { ...touch, id: redact(touch.id) },
    fixes: dots.fixes[i],
    parts: bundles[i],
    at: spots[i],
  }));

  const notes = [...THINNING_NOTES[whole]];
  if (chosen.length < members.length) {
    notes.push(
      `${formatCount(chosen.length)} of ${formatCount(members.length)} tracks are shown: those of each kind that matter most, and a sample of the rest.`,
    );
  }
  if (result.tracks.dimension > 2) {
    notes.push(
      'Only the first two coordinates are drawn, so a touch may seem to lie inside the ball.',
    );
  }
  return { tracks, notes, hasEveryFix: dots.isWhole };
}

function boundsAround(lines: readonly Line[], reach: number): Box {
  const bounds = boundsOf(lines.flat());
  return longerSide(bounds) > reach ? bounds : boxAround(middleOf(bounds), reach);
}
