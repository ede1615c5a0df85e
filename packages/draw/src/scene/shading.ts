import { shortestArc, toEarthCentered } from '@tmtb/earth/internal';
import {
  distance,
  euclideanSpace,
  interpolate,
  positionsIn,
  toTrackSet,
  type Box,
  type Point,
  type Space,
} from '@tmtb/geom/internal';
import { SHADES } from '../look/colors.js';
import { boxAround, longerSide, middleOf, pointsOf } from './geometry.js';
import { fromSheet, unitLengthAt, type Projection } from './projection.js';
import type { Grid, Scene, Shading } from './scene.js';

const SIDE = 65;
/** The finest grid about a site reaches this many radii. */
const CLOSE_UP = 4;
/** How many grids close in on each site, best first. */
const MOST_LEVELS = [5, 2, 2, 1, 1];
/** The first band ends this share of the radius above the best. */
const FIRST_STEP = 0.1;
/** Degrees. Longer segments are split, so that their chords stay near the surface. */
const LONGEST_CHORD = 0.5;
const MOST_CHORDS = 100_000;

type Drawn = Pick<Scene, 'projection' | 'bounds' | 'tracks' | 'sites'>;

/** The radius of a ball that touches all but `skip` of the drawn tracks, by where its centre is. */
export function shadingOf(drawn: Drawn, skip: number): Shading | undefined {
  const { projection, bounds, tracks, sites } = drawn;
  if (skip >= tracks.length) return undefined;
  const space = spaceOf(drawn);
  const sample = (box: Box): Grid => gridOver(box, space, projection, skip);

  const half = longerSide(bounds);
  const overview = sample(boxAround(middleOf(bounds), half));
  const closeUps = sites.slice(0, MOST_LEVELS.length).flatMap(({ at, reach }, site) => {
    const ratio = half / (CLOSE_UP * reach);
    const levels = Math.min(
      MOST_LEVELS[site],
      Math.max(0, Math.round(Math.log(ratio) / Math.log(4))),
    );
    return Array.from({ length: levels }, (_, level) =>
      sample(boxAround(at, half / ratio ** ((level + 1) / levels))),
    );
  });

  const [{ at, reach, radius }] = sites;
  const limits = limitsBetween(radius, reach * unitLengthAt(projection, at), leastOnRim(overview));
  const grids = [...closeUps.sort((a, b) => longerSide(a.box) - longerSide(b.box)), overview];
  return { limits, grids };
}

/** In the plane, or in Earth-centred metres, where a chord costs far less than a geodesic. */
function spaceOf({ projection, tracks }: Drawn): Space {
  const parts = tracks.map((track) => track.parts.map(pointsOf));
  let length = 0;
  for (const part of parts.flat()) {
    for (let i = 1; i < part.length; i++) length += distance(part[i - 1], part[i]);
  }
  const step =
    projection.kind === 'plane' ? Infinity : Math.max(LONGEST_CHORD, length / MOST_CHORDS);

  const coords: number[] = [];
  const offsets = [0];
  const breaks: number[] = [];
  const dimension = projection.kind === 'plane' ? 2 : 3;
  for (const track of parts) {
    for (const [index, part] of track.entries()) {
      if (index > 0) breaks.push(coords.length / dimension);
      part.forEach((to, i) => {
        const from = part[i - 1] ?? to;
        const pieces = Math.ceil(distance(from, to) / step) || 1;
        for (let piece = 1; piece <= pieces; piece++) {
          coords.push(...inSpace(projection, interpolate(from, to, piece / pieces)));
        }
      });
    }
    offsets.push(coords.length / dimension);
  }
  return euclideanSpace(toTrackSet({ coords, dimension, offsets, breaks }));
}

function inSpace(projection: Projection, point: Point): Point {
  return projection.kind === 'plane' ? point : toEarthCentered(fromSheet(projection, point));
}

/** Halves the grid again and again. Each block passes on only the tracks that can decide it. */
function gridOver(box: Box, space: Space, projection: Projection, skip: number): Grid {
  const spacing = longerSide(box) / (SIDE - 1);
  const points = Array.from({ length: SIDE * SIDE }, (_, node) =>
    inSpace(projection, [
      box[0] + spacing * (node % SIDE),
      box[1] + spacing * Math.floor(node / SIDE),
    ]),
  );
  const radii = points.map(() => NaN);

  const fill = (block: Box, tracks: readonly number[], spare: number): void => {
    const [west, south, east, north] = block;
    if (west > east || south > north) return;
    const column = (west + east) >> 1;
    const row = (south + north) >> 1;
    const middle = row * SIDE + column;
    const isAlone = west === east && south === north;
    // It may have been the middle of a larger block.
    if (isAlone && radii[middle] >= 0) return;
    const chart = space.chartAt(points[middle]);
    const distances = tracks.map((track) => chart.distanceTo(track));
    const radius =
      spare === 0
        ? distances.reduce((a, b) => Math.max(a, b))
        : distances.toSorted((a, b) => b - a)[spare];
    const length = projection.kind === 'plane' ? radius : shortestArc(radius);
    radii[middle] = Number(length.toPrecision(4));
    if (isAlone) return;

    // No distance changes by more than the centre moves.
    let reach = 0;
    for (let y = south; y <= north; y++) {
      for (let x = west; x <= east; x++) {
        reach = Math.max(reach, distance(points[y * SIDE + x], points[middle]));
      }
    }
    const contenders = tracks.filter((_, i) => Math.abs(distances[i] - radius) <= 2 * reach);
    const left = spare - distances.filter((distance) => distance - radius > 2 * reach).length;
    fill([west, south, column, row], contenders, left);
    fill([column + 1, south, east, row], contenders, left);
    fill([west, row + 1, column, north], contenders, left);
    fill([column + 1, row + 1, east, north], contenders, left);
  };
  fill([0, 0, SIDE - 1, SIDE - 1], positionsIn(space.tracks), skip);
  return { box, side: SIDE, radii };
}

/** Bands that end below this stay inside the grid, so its edge never shows. */
function leastOnRim({ side, radii }: Grid): number {
  const onRim = (node: number): boolean =>
    node < side || node >= radii.length - side || (node + 1) % side <= 1;
  return Math.min(...radii.filter((_, node) => onRim(node)));
}

/** Round numbers whose excess over the best radius grows by a steady factor. */
function limitsBetween(best: number, reach: number, top: number): number[] {
  const least = FIRST_STEP * reach;
  const growth = Math.max(4, (0.9 * top - best) / least);
  const limits = SHADES.map((_, band) =>
    Number((best + least * growth ** (band / (SHADES.length - 1))).toPrecision(2)),
  );
  return [...new Set(limits)];
}
