import { distanceToTrack, forAll, gridTracks, radiusAt, scatteredTracks } from '@tmtb/oracles';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import SimplePointInAreaLocator from 'jsts/org/locationtech/jts/algorithm/locate/SimplePointInAreaLocator.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import { expect, test } from 'vitest';
import { Polyline, untangle } from '../src/draw/polyline.js';
import { farthestDiagram } from '../src/index.js';
import { arches, FIXTURES } from './fixtures.js';
import { boundsOf, pointOn, spread } from './invariants.js';

const reader = new GeoJSONReader(new GeometryFactory());
const INTERIOR = 0;

/** The polygons are valid, tile the box, and show the farthest track; the curves stay near the truth. */
function checkDrawing(tracks, box) {
  const diagram = farthestDiagram(tracks);
  const { cells, edges } = diagram.draw({ box });
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const sag = 1e-4 * Math.min(width, height);
  const inBox = ([x, y]) => box[0] < x && x < box[2] && box[1] < y && y < box[3];

  const shapes = cells.map(({ polygon }) => reader.read({ type: 'Polygon', coordinates: polygon }));
  expect(
    shapes.flatMap((shape) => new IsValidOp(shape).getValidationError()?.toString() ?? []),
  ).toEqual([]);
  expect(shapes.reduce((sum, shape) => sum + shape.getArea(), 0) / (width * height)).toBeCloseTo(
    1,
    10,
  );

  const faults = [];
  const demand = (holds, point, what) => holds || faults.push(`[${point}] ${what}`);
  for (const point of spread(box, 60)) {
    const place = reader.read({ type: 'Point', coordinates: point }).getCoordinate();
    const holders = cells.filter(
      (_, i) => SimplePointInAreaLocator.locate(place, shapes[i]) === INTERIOR,
    );
    demand(holders.length === 1, point, `is in ${holders.length} polygons`);
    if (holders.length === 0) continue;
    const { track } = diagram.cells[holders[0].cell];
    const shortfall = radiusAt(point, tracks) - distanceToTrack(point, tracks[track]);
    demand(shortfall < 2 * sag, point, 'is in the cell of a track that is not the farthest');
    const nearAnEdge = edges.some(({ points }) => distanceToTrack(point, points) < sag);
    demand(nearAnEdge || holders[0].cell === diagram.locate(point), point, 'is in another cell');
  }

  diagram.edges.forEach((edge, index) => {
    const [low, high] = edge.range.map((t) => Math.min(Math.max(t, -width), width));
    const drawn = edges.filter((piece) => piece.edge === index);
    for (const point of [0.13, 0.47, 0.81].map((share) =>
      pointOn(edge, low + share * (high - low)),
    )) {
      if (!inBox(point) || high - low < sag) continue;
      const isDrawn = drawn.some(({ points }) => distanceToTrack(point, points) < sag);
      demand(isDrawn, point, `of edge ${index} is not drawn`);
    }
  });
  expect(faults.slice(0, 3)).toEqual([]);
}

function boxAround(tracks) {
  const { left, bottom, right, top, size } = boundsOf(tracks);
  return [left - size / 2, bottom - size / 2, right + size / 2, top + size / 2];
}

test.each(Object.entries({ ...FIXTURES, arches: arches(7) }))('%s', (_, tracks) => {
  checkDrawing(tracks, boxAround(tracks));
});

test('scattered tracks, in a box that cuts through them', () => {
  forAll(scatteredTracks({ tracks: 5, fixes: 6 }), 60, (tracks) =>
    checkDrawing(tracks, [-60, -130, 140, 40]),
  );
});

test('whole numbers, in a box whose sides run through vertices and along edges', () => {
  forAll(gridTracks({ tracks: 5, fixes: 5 }), 100, (tracks) => checkDrawing(tracks, [0, 1, 5, 4]));
});

test.each([
  ['in tenths', ([x, y]) => [x / 10, y / 10]],
  ['turned', ([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]],
  ['in tenths, far from the origin', ([x, y]) => [5e3 + x / 10, 5e3 + y / 10]],
])('whole numbers %s, whose ties leave slivers', (_, move) => {
  forAll(gridTracks({ tracks: 5, fixes: 5 }), 60, (whole) => {
    const tracks = whole.map((track) => track.map(move));
    checkDrawing(tracks, boxAround(tracks));
  });
});

test('a box inside one cell is that cell', () => {
  const { cells, edges } = farthestDiagram(FIXTURES['two points']).draw({ box: [10, 10, 11, 12] });
  expect(edges).toEqual([]);
  expect(cells.map(({ polygon }) => polygon)).toEqual([
    [
      [
        [10, 10],
        [11, 10],
        [11, 12],
        [10, 12],
        [10, 10],
      ],
    ],
  ]);
});

test('a coarse curve is refined until it no longer cuts through its neighbour', () => {
  const detail = { sag: Infinity, step: Infinity };
  const lineOf = (from, to, bow) =>
    new Polyline(from, to, bow, [from, to], (point) => point, detail);
  // The segment lies between y = x² and that curve's chord from 0 to 1, but for its upper end.
  const [curve, segment] = [lineOf([0, 0], [2, 4], [0, 4]), lineOf([0.5, 0.3], [0.5, 0.9], [0, 0])];
  expect(distanceToTrack([0.5, 0.5], curve.points)).toBe(0);
  untangle([curve, segment]);
  expect(curve.points).toEqual([
    [0, 0],
    [0.5, 0.25],
    [1, 1],
    [2, 4],
  ]);
});

test.each([1e-300, 1e300, 1e308])('a box of size %d is refused', (size) => {
  const diagram = farthestDiagram(FIXTURES['two points']);
  expect(() => diagram.draw({ box: [-size, -size, size, size] })).toThrow(/out of all proportion/);
});
