import { distanceToTrack, metresBetween, metresToTrack, pointFrom, range } from '@tmtb/oracles';
import { describe, expect, it } from 'vitest';
import { htmlReport, sceneOf, type Scene } from '../dist/index.js';
import { COLORS } from '../src/look/colors.js';
import { pointsOf } from '../src/scene/geometry.js';
import { fromSheet } from '../src/scene/projection.js';
import { visitsScene } from './questions.js';
import { resultAt, tinyBall, walks } from './results.js';

const plain = { shading: false };
const drawnPoints = ({ tracks }: Scene) => tracks.flatMap(({ parts }) => parts).flat().length / 2;
const inDegrees = (scene: Scene, line: readonly number[]) =>
  pointsOf(line).map((point) => fromSheet(scene.projection, point));

it('is plain JSON', () => {
  const scene = sceneOf(tinyBall());
  expect(JSON.parse(JSON.stringify(scene))).toEqual(scene);
});

it('gives each visit its stretch, and the fixes either side', () => {
  const [crossing, rest] = visitsScene().timeline!.rows.map(({ visits }) => visits[0]);
  const near = (line: number[]) => line.map((value) => expect.closeTo(value, 3));
  expect(crossing).toMatchObject({ inside: [near([-8, 6, 8, 6])], dots: [-50, 6, 50, 6] });
  expect(rest).toMatchObject({
    inside: [near([10, 0, 0, 0, -4, 0, -10, 0])],
    dots: [20, 0, 0, 0, -4, 0, -34, 0],
  });
});

it('gives ten tracks ten colours', () => {
  const { tracks } = sceneOf(resultAt([0, 0], walks(10, 3)), plain);
  expect(new Set(tracks.map(({ color }) => color)).size).toBe(10);
});

it('keeps what a layer has near the tracks, and says if that is nothing', () => {
  const [near, far] = [[[0, 0], [1, 1]], [[900, 0], [901, 1]]]; // prettier-ignore
  const geometries = [
    { type: 'MultiLineString', coordinates: [near, far] },
    { type: 'Polygon', coordinates: [[...near, [1, 0], [0, 0]]] },
    { type: 'Point', coordinates: ['a', null] },
    null,
  ];
  const features = geometries.map((geometry) => ({ type: 'Feature', geometry }));
  const layers = [
    { name: 'roads', geojson: { type: 'FeatureCollection', features } },
    { name: 'wells', geojson: { type: 'MultiPoint', coordinates: far } },
  ];
  const scene = sceneOf(resultAt([0, 0], [[[3, 4]]]), { ...plain, layers });
  expect(scene.layers).toEqual([
    { name: 'roads', points: [], lines: [near.flat()], areas: [[[0, 0, 1, 1, 1, 0, 0, 0]]] },
  ]);
  expect(scene.notes).toEqual([expect.stringMatching(/^Nothing in the layer wells/)]);
});

describe('a million fixes', () => {
  const tracks = walks(5, 200_000);
  const result = resultAt([2, 2], tracks);
  const scene = sceneOf(result, plain);
  const fromCenter = ([x, y]: number[]) => Math.hypot(x - 2, y - 2);

  it('make a light page', () => {
    expect(drawnPoints(scene)).toBeLessThanOrEqual(100_000);
    expect(htmlReport(scene).length).toBeLessThan(2e6);
  });

  it('keep every fix within two radii of the centre', () => {
    const isNear = (point: number[]) => fromCenter(point) < 2 * result.radius;
    expect(tracks.flat().filter(isNear).length).toBeGreaterThan(10);
    tracks.forEach((track, i) => {
      const near = track.filter(isNear).map((fix) => fix.map((value) => expect.closeTo(value, 4)));
      expect(pointsOf(scene.tracks[i].parts[0]).filter(isNear)).toEqual(near);
    });
  });

  it('have dots for the fixes nearest to each touch', () => {
    const { fixes, at } = scene.tracks[0];
    const gap = ([x, y]: readonly number[]) => Math.hypot(x - at[0], y - at[1]);
    const farthest = Math.max(...pointsOf(fixes).map(gap));
    const wanted = tracks[0].filter((fix) => gap(fix) <= farthest).length;
    expect([fixes.length / 2, Math.abs(wanted - 3000) < 5]).toEqual([3000, true]);
  });

  it('stray elsewhere by a small share of the distance from the centre', () => {
    const line = pointsOf(scene.tracks[0].parts[0]);
    for (const fix of range(100, (i) => tracks[0][i * 1999])) {
      expect(distanceToTrack(fix, line)).toBeLessThan(0.03 * fromCenter(fix));
    }
  });
});

it('keeps every fix around each touch when the ball holds too many fixes to draw', () => {
  const tracks = [...walks(2, 150_000), [[900, 0]]];
  const scene = sceneOf(resultAt([0, 0], tracks), plain);
  expect(drawnPoints(scene)).toBeLessThanOrEqual(100_000);
  scene.tracks.forEach(({ parts, touch: { point } }, i) => {
    const drawn = pointsOf(parts[0]);
    const gap = ([x, y]: number[]) => Math.hypot(x - point[0], y - point[1]);
    const nearest = new Set(tracks[i].toSorted((a, b) => gap(a) - gap(b)).slice(0, 2000));
    const rounded = (fix: number[]) => fix.map((value) => Number(value.toFixed(3))).join();
    const kept = new Set(drawn.map(rounded));
    expect([...nearest].filter((fix) => !kept.has(rounded(fix))).length).toBe(0);
    expect(distanceToTrack(point, drawn)).toBeLessThan(1e-5 * scene.sites[0].radius);
  });
});

it('stays light when countless fixes tie for nearest', () => {
  const resting = range(200_000, (i) => [i % 2, 0]);
  const scene = sceneOf(resultAt([0, 0], [resting, [[9, 0]]]), plain);
  expect(drawnPoints(scene)).toBeLessThanOrEqual(100_000);
});

it('shows the binding track among thousands, and says that others are left out', () => {
  const tracks = [...walks(5000, 2), [[50, 50]]];
  const scene = sceneOf(resultAt([0, 0], tracks), plain);
  expect(scene.tracks.at(-1)).toMatchObject({ id: '5000', role: 'binding' });
  expect(new Set(scene.tracks.map(({ id }) => id)).size).toBe(3000);
  expect(scene.notes).toEqual([expect.stringContaining('3,000 of 5,001 tracks')]);
});

it('draws no line between parts, and a sample of them if they are countless', () => {
  const [track] = walks(1, 200_000);
  const breaks = range(99_999, (part) => 2 * part + 2);
  const { parts } = sceneOf(resultAt([0, 0], [track], { breaks }), plain).tracks[0];
  expect(new Set(parts.map((part) => part.length))).toEqual(new Set([4]));
  expect(parts.length).toBeGreaterThan(5000);
  expect(parts.length).toBeLessThan(50_000);
});

describe.each([
  ['across the 180th meridian', [179, 50], [140, 35], [-122, 37]],
  ['past the pole', [30, 88], [0, 70], [170, 75]],
  ['in the south', [-60, -85], [-60, -65], [100, -70]],
])('a long leg %s', (_, center, from, to) => {
  const result = resultAt(center, [[from, to]], { geographic: true });
  const scene = sceneOf(result, plain);

  it('is one line that follows the geodesic', () => {
    const { parts } = scene.tracks[0];
    expect(parts).toHaveLength(1);
    const halfway = parts[0].slice(2).map((value, i) => (value + parts[0][i]) / 2);
    for (const point of inDegrees(scene, halfway)) {
      expect(metresToTrack(point, [from, to])).toBeLessThan(2e-3 * metresBetween(point, center));
    }
  });

  it('has a ball that is a true circle', () => {
    for (const point of inDegrees(scene, scene.sites[0].outline[0])) {
      expect(metresBetween(point, center) / result.radius).toBeCloseTo(1, 4);
    }
  });
});

it('cuts a track where it leaves the far side of the map', () => {
  // prettier-ignore
  const scene = sceneOf(resultAt([0, 0], [[[170, 5], [-170, 5]], [[1, 1]]], { geographic: true, skip: 1 }), plain);
  const ends = scene.tracks[0].parts.map((part) => [part[0], part.at(-2)]);
  expect(ends.flat()).toEqual([170, 180, -180, -170]);
});

it('puts land where there is land, on both sides of the 180th meridian', () => {
  const scene = sceneOf(resultAt([179, -30], [[[178, -30]]], { geographic: true }), plain);
  const edges = scene.land.flatMap((ring) => {
    const points = inDegrees(scene, ring);
    return points.slice(1).map((to, i) => [points[i], to]);
  });
  const isLand = ([x, y]: number[]) =>
    edges.filter(
      ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax),
    ).length %
      2 ===
    1;
  const [australia, brazil, tasmanSea, pacific] = [[134, -24], [305, -10], [160, -38], [220, -30]]; // prettier-ignore
  expect([australia, brazil, tasmanSea, pacific].map(isLand)).toEqual([true, true, false, false]);
});

it('draws a region that goes all round a pole', () => {
  const cap = [[[-180, 85], [180, 85], [180, 90], [-180, 90], [-180, 85]]]; // prettier-ignore
  const places = { avoidBalls: [], avoidPolygons: [cap], withinPolygons: [] };
  const scene = sceneOf({ ...resultAt([0, 84], [[[0, 83]]], { geographic: true }), places }, plain);
  const rim = inDegrees(scene, scene.avoid[0][0]).filter(([, y]) => Math.abs(y - 85) < 1e-3);
  expect(new Set(rim.map(([x]) => Math.floor((x + 180) / 30) % 12)).size).toBe(12);
});

describe('the shading', () => {
  function* nodesOf({ shading }: Scene, every: number) {
    for (const { box, side, radii } of shading!.grids) {
      const spacing = (box[2] - box[0]) / (side - 1);
      for (let node = 0; node < radii.length; node += every) {
        const at = [box[0] + spacing * (node % side), box[1] + spacing * Math.floor(node / side)];
        yield { at, radius: radii[node] };
      }
    }
  }

  it.each([0, 2])('is the distance to the farthest track, but for %i', (skip) => {
    const tracks = walks(12, 80);
    const scene = sceneOf(resultAt([0, 0], tracks, { skip }));
    expect(scene.shading!.grids.length).toBeGreaterThan(1);
    for (const { at, radius } of nodesOf(scene, 7)) {
      const distances = tracks.map((track) => distanceToTrack(at, track)).sort((a, b) => b - a);
      expect(radius / distances[skip]).toBeCloseTo(1, 2);
    }
  });

  it('is in metres along the Earth', () => {
    const tracks = [0, 120, 240].map((azimuth) =>
      [0, 70].map((turn) => pointFrom([179, 40], azimuth + turn, 900e3)),
    );
    const scene = sceneOf(resultAt([179, 40], tracks, { geographic: true }));
    for (const { at, radius } of nodesOf(scene, 101)) {
      const point = fromSheet(scene.projection, at);
      const farthest = Math.max(...tracks.map((track) => metresToTrack(point, track)));
      expect(radius / farthest).toBeCloseTo(1, 2);
    }
  });
});

it('draws a reach and its area, and a skipped majority as the background', () => {
  const given = resultAt([2, 2], walks(30, 5));
  const touches = given.touches.map((touch, i) => ({ ...touch, binding: false, skipped: i >= 12 }));
  // prettier-ignore
  const polygons = [[[[1, 1], [3, 1], [3, 3], [1, 1]]]];
  const area = { polygons, size: 2, farthest: 1.5, resolution: 0.1 };
  const { near, tracks } = sceneOf({ ...given, touches, reach: { distance: 7 }, area });
  for (const [x, y] of pointsOf(near.outline[0]))
    expect(Math.hypot(x - 2, y - 2)).toBeCloseTo(7, 2);
  expect(near.areas).toEqual([[[1, 1, 3, 1, 3, 3, 1, 1]]]);
  expect([tracks[0].color, tracks[29].color]).toEqual([COLORS.tracks[0], COLORS.crowd]);
});
