import type { Result } from '@tmtb/core/internal';
import { toTrackSet } from '@tmtb/geom';
import { metresBetween, pointFrom, range } from '@tmtb/oracles';
import { randomLcg } from 'd3-random';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { resultGeoJson, resultKml, touchesCsv } from '../src/write.js';

type Ring = number[][];

function resultOf(
  center: number[],
  radius: number,
  ids = ['a'],
  unit: Result['unit'] = 'm',
): Result {
  const touch = {
    point: center,
    distance: radius,
    binding: true,
    skipped: false,
    time: 0,
    gap: 60,
  };
  const tracks = toTrackSet(ids.map(() => [center]));
  const touches = ids.map((id) => ({ id, ...touch }));
  return { center, radius, lowerBound: radius, proven: true, unit, tracks, touches };
}

function polygonsOf(result: Result): Ring[][] {
  const { type, coordinates } = JSON.parse(resultGeoJson(result)).features[0].geometry;
  return type === 'Polygon' ? [coordinates] : coordinates;
}

const sidesOf = (ring: Ring) => ring.slice(1).map((to, i) => [ring[i], to]);

function holds(polygons: Ring[][], [x, y]: number[]): boolean {
  let crossings = 0;
  for (const ring of polygons.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const a = ring[i - 1];
      const b = ring[i];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
        crossings++;
    }
  }
  return crossings % 2 === 1;
}

function isCounterclockwise(ring: Ring): boolean {
  return (
    sidesOf(ring).reduce((sum, [a, b]) => sum + (a[0] - b[0]) * (a[1] + b[1] - 2 * ring[0][1]), 0) >
    0
  );
}

describe.each([
  ['of 5 m', [8, 47], 5, [1]],
  ['that is a point', [8, 47], 0, [1]],
  ['of 3,000 km', [-30, 50], 3000e3, [1]],
  ['across the 180th meridian', [179.5, -17], 200e3, [1, 1]],
  ['centred on it', [-180, 60], 10, [1, 1]],
  ['with a longitude past it', [200, 10], 1000, [1]],
  ['over the north pole', [40, 85], 900e3, [1]],
  ['over the south pole', [-170, -60], 5000e3, [1]],
  ['over a pole, on the prime meridian', [0, 80], 2000e3, [1]],
  ['over a pole, on the 180th', [180, 80], 2000e3, [1]],
  ['centred on a pole', [0, 90], 100e3, [1]],
  ['that all but reaches a pole', [100, 89], 111_600, [1, 1]],
  ['over both poles', [120, 10], 15_000e3, [2]],
  ['over both poles, with its gap across 180°', [10, -5], 15_000e3, [1]],
  ['over both poles, with its gap centred on 180°', [0, 0], 12_000e3, [1]],
])('the polygon of a ball %s', (_, center, radius, rings) => {
  const polygons = polygonsOf(resultOf(center, radius));

  it('follows RFC 7946', () => {
    expect(polygons.map((polygon) => polygon.length)).toEqual(rings);
    for (const [i, ring] of polygons.flatMap((polygon) => [...polygon.entries()])) {
      expect(ring.at(-1)).toEqual(ring[0]);
      expect(new Set(ring.map(String)).size).toBe(ring.length - 1);
      expect(isCounterclockwise(ring)).toBe(i === 0);
      expect(ring.filter(([x, y]) => !(Math.abs(x) <= 180 && Math.abs(y) <= 90))).toEqual([]);
    }
  });

  it('holds the circle, and nothing a thousandth beyond it', () => {
    const random = randomLcg(3);
    const beyond = 1.001 * radius + 0.002;
    for (const azimuth of range(720, (step) => (step + random()) / 2)) {
      const distances = [random() * radius, radius, beyond];
      const inside = distances.map((metres) => holds(polygons, pointFrom(center, azimuth, metres)));
      expect(inside).toEqual([true, true, false]);
      const anywhere = [360 * random() - 180, 180 * random() - 90];
      const metres = metresBetween(center, anywhere);
      if (metres <= radius || metres > beyond)
        expect(holds(polygons, anywhere)).toBe(metres <= radius);
    }
  });
});

it('holds a planar circle in its own coordinates', () => {
  const polygons = polygonsOf(resultOf([5e5, 4e6], 7, ['a'], 'input'));
  for (const angle of range(500, Number)) {
    const at = (radius: number) => [5e5 + radius * Math.cos(angle), 4e6 + radius * Math.sin(angle)];
    expect([holds(polygons, at(7)), holds(polygons, at(7.007))]).toEqual([true, false]);
  }
});

it('lists every site, and then the touches', () => {
  const result = resultOf([8, 47], 5, ['<b>']);
  const sites = [result, { ...result, center: [9, 47], radius: 6 }];
  expect(JSON.parse(resultGeoJson({ ...result, sites })).features).toMatchObject([
    { properties: { kind: 'ball', site: 1, radius: 5, unit: 'm' } },
    { properties: { kind: 'center', site: 1 }, geometry: { coordinates: [8, 47] } },
    { properties: { kind: 'ball', site: 2, radius: 6 } },
    { properties: { kind: 'center', site: 2 }, geometry: { coordinates: [9, 47] } },
    { properties: { kind: 'touch', track: '<b>', time: '1970-01-01T00:00:00Z', gap: 60 } },
  ]);
});

describe('KML', () => {
  function textsIn(kml: string, element: string): string[] {
    const texts: string[] = [];
    let current = '';
    const parser = new SaxesParser();
    parser.on('opentag', ({ name }) => (current = name));
    parser.on('closetag', () => (current = ''));
    parser.on('text', (text) => current === element && texts.push(text));
    parser.write(kml).close();
    return texts;
  }

  it('has the rings of the GeoJSON', () => {
    const result = resultOf([179.5, -17], 200e3);
    const rings = textsIn(resultKml(result), 'coordinates').slice(0, 2);
    const expected = polygonsOf(result)
      .flat(3)
      .map((value) => expect.closeTo(value, 9));
    expect(rings.join(' ').split(/[ ,]/).map(Number)).toEqual(expected);
  });

  it('leaves no markup in a name, even once the XML is undone', () => {
    const kml = resultKml(resultOf([8, 47], 5, ['</name><img src=x>&\u0001']));
    expect(textsIn(kml, 'name').at(-1)).toBe('‹/name›‹img src=x›&\ufffd');
  });

  it('is refused for planar tracks', () => {
    expect(() => resultKml(resultOf([8, 47], 5, ['a'], 'input'))).toThrow(/planar.*`crs`/);
  });
});

describe('CSV', () => {
  const read = (result: Result) => parse(touchesCsv(result), { bom: true, columns: true });

  it('gives back ids and numbers', () => {
    const ids = ['a,b', 'say "hi"', ' Zoë ', 'a-1'];
    const rest = { longitude: '-8.5', latitude: '47', distance_m: '5', binding: 'true' };
    expect(read(resultOf([-8.5, 47], 5, ids))).toEqual(
      ids.map((id) => ({
        id,
        ...rest,
        skipped: 'false',
        time: '1970-01-01T00:00:00Z',
        gap_s: '60',
      })),
    );
  });

  it.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-2+3', "'-2+3"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['  =1', "'  =1"],
    ['a;=1', "a;'=1"],
    ['\t=1', '\\u0009=1'],
    ['a\n=1', 'a\\u000a=1'],
  ])('keeps %j from being a formula', (id, cell) => {
    expect(read(resultOf([0, 0], 1, [id], 'input'))).toMatchObject([{ id: cell, x: '0', y: '0' }]);
  });
});
