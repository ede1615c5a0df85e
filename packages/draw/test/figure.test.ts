import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { sceneOf, svgFigure, withFineCoast, type Scene, type SceneOptions } from '../dist/index.js';
import { pointsOf } from '../src/scene/geometry.js';
import { toSheet } from '../src/scene/projection.js';
import { coverScene, scanScene, visitsScene } from './questions.js';
import { HOSTILE, resultAt, tinyBall, walks } from './results.js';

/** The figure as a strict XML parser sees it. */
function drawn(result: ReturnType<typeof resultAt>, options?: SceneOptions) {
  return parsed(sceneOf(result, { shading: false, ...options }));
}

function parsed(scene: Scene) {
  const svg = svgFigure(scene);
  const elements: Record<string, string>[] = [];
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ ...attributes, name }));
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return { svg, elements, texts };
}

/** The width and height of each panel's ball, and the length of its scale bar, in pixels. */
function measure({ elements }: ReturnType<typeof drawn>) {
  const balls = elements.filter(({ d, ...pen }) => pen['stroke-width'] === '2' && d?.includes(','));
  const bars = elements.filter((element) => element.class === 'scale');
  return bars.map((bar, panel) => {
    const points = balls[panel].d
      .slice(1)
      .split(' ')
      .map((pair) => pair.split(',').map(Number));
    const [width, height] = [0, 1].map((axis) => {
      const values = points.map((point) => point[axis]);
      return Math.max(...values) - Math.min(...values);
    });
    return { width, height, bar: Number(/h([\d.]+)/.exec(bar.d)![1]) };
  });
}

it("says which sites are unproven, and shows the report's own columns", () => {
  const result = resultAt([0, 0], [[[30, 40]]]);
  const sites = [result, { ...result, proven: false }];
  const textOf = (shown) => drawn(shown).texts.join(' ').replace(/\s+/g, ' ');
  expect(textOf({ ...result, sites })).toContain('Site 2: radius 50.00 (unproven)');

  const columns = [{ heading: 'visitors', cells: ['3', '7'] }];
  const report = { verdict: '', findings: [], skip: 0, sites: columns };
  expect(textOf({ ...result, sites, report })).toContain('(unproven); visitors: 7');
});

it('names the meridians of a polar map', () => {
  const tracks = [0, 120, -120].map((longitude) => [[longitude, 85]]);
  const { texts } = drawn(resultAt([0, 90], tracks, { geographic: true }));
  expect(texts).toEqual(expect.arrayContaining(['0°', '90° E', '180°', '90° W']));
});

it('leaves out a label that the top of the figure would cut', () => {
  const { texts } = drawn(resultAt([0, 4_990_000], [[[0, 4_999_100]]]));
  expect([texts.includes('4995000'), texts.includes('5000000')]).toEqual([true, false]);
});

it('has a scale bar that measures the ball', () => {
  const figure = drawn(resultAt([0, 0], [[[30, 40]], [[-10, 0]]]));
  const [{ width, height, bar }, ...insets] = measure(figure);
  expect(insets).toEqual([]);
  expect(figure.texts).not.toContainEqual('Circle too small to see');
  expect(figure.texts).toEqual(expect.arrayContaining(['20', 'Circle, radius 50.00']));
  expect([(20 * width) / bar, (20 * height) / bar]).toEqual([
    expect.closeTo(100, 0),
    expect.closeTo(100, 0),
  ]);
});

it('shows a 5 m ball among 50 km of tracks in an inset with its own scale', () => {
  const result = tinyBall();
  const figure = drawn(result);
  const [, { width, height, bar }] = measure(figure);
  expect(figure.texts).toEqual(expect.arrayContaining(['Close-up', '5 m']));
  expect(figure.texts).toContainEqual('Circle too small to see');
  expect(width).toBeGreaterThan(100);
  expect(height / width).toBeCloseTo(1, 1);
  expect((5 * width) / bar).toBeCloseTo(2 * result.radius, 1);
});

it('names binding, skipped and other tracks apart, and regions and sites', () => {
  const ids = ['near', 'edge', 'far'];
  const result = resultAt([0, 0], [[[1, 0]], [[0, 2]], [[9, 9]]], { ids, skip: 1 });
  const square = [[[-3, -3], [3, -3], [3, 3], [-3, 3], [-3, -3]]]; // prettier-ignore
  const { texts } = drawn({
    ...result,
    sites: [result, { ...result, center: [5, 5], radius: 6 }],
    places: {
      avoidBalls: [{ center: [1, 1], radius: 1 }],
      avoidPolygons: [],
      withinPolygons: [square],
    },
  });
  expect(texts.join('|')).toMatch(
    /Other sites.*kept out.*kept within.*Binding.*edge.*Skipped.*far.*Other tracks.*near.*Site 2: radius 6/s,
  );
});

it('shows every number of sites that lie together, and their squares in the legend', () => {
  const result = tinyBall();
  const sites = [0, 1, 2, 3, 4].map((step) => ({ ...result, center: [10 + step / 1000, 20] }));
  const { elements, texts } = drawn({ ...result, sites });
  const badges = elements.filter((element) => element.class === 'badge').slice(0, 5);
  const gaps = badges.flatMap((a, i) =>
    badges.slice(0, i).map((b) => Math.hypot(+a.cx - +b.cx, +a.cy - +b.cy)),
  );
  expect([gaps.length, Math.min(...gaps) > 2 * Number(badges[0].r)]).toEqual([10, true]);
  expect([texts.includes('Site too small to see'), texts.includes('Other sites')]).toEqual([
    true,
    false,
  ]);
});

it('has a timeline whose bars are to scale, and hollow for a visit with no fix', () => {
  const { elements, texts } = parsed(visitsScene());
  const [crossing, rest] = elements.filter(({ height }) => height === '9');
  expect(+crossing.width / +rest.width).toBeCloseTo(0.16 / 1.7, 3);
  expect((+rest.x - +crossing.x) / +rest.width).toBeCloseTo(0.08 / 1.7, 3);
  expect([crossing.fill, rest.fill === '#ffffff']).toEqual(['#ffffff', false]);
  expect(texts).toEqual(expect.arrayContaining(['Visits, 2024-05-01 (UTC)', '12:01:00', 'rester']));
});

it('draws the fixes as dots, and none where a leg only crosses', () => {
  const { svg } = parsed(visitsScene());
  expect(/fill-opacity="0.85">(.*)/.exec(svg)![1].match(/<circle/g)!.length).toBe(6);
});

it('gives a harbour its coast', async () => {
  const result = resultAt([-74, 40.6], [[[-74.1, 40.5], [-73.9, 40.7]]], { geographic: true }); // prettier-ignore
  const scene = sceneOf(result, { shading: false });
  const hasSea = (shown: Scene) => parsed(shown).elements.some(({ fill }) => fill === '#e2edf5');
  const fine = await withFineCoast(scene);
  expect([hasSea(scene), hasSea(fine)]).toEqual([false, true]);
  expect(JSON.stringify(fine.fineLand).length).toBeLessThan(100_000);

  // By the even-odd rule, as it is filled.
  const isLand = (place: number[]) => {
    const [x, y] = toSheet(scene.projection, place);
    const edges = fine
      .fineLand!.land.map(pointsOf)
      .flatMap((ring) => ring.slice(1).map((to, i) => [...ring[i], ...to]));
    const crossed = edges.filter(
      ([x0, y0, x1, y1]) => y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0),
    );
    return crossed.length % 2 === 1;
  };
  const [statenIsland, lowerBay] = [[-74.15, 40.58], [-74.05, 40.52]]; // prettier-ignore
  expect([isLand(statenIsland), isLand(lowerBay)]).toEqual([true, false]);
});

it('keeps ids and names as text for every question', () => {
  const ids = ['<a>', '<b>', '<c>', '<d>'];
  const layers = [{ name: '<layer>', geojson: { type: 'LineString', coordinates: [[0, 0], [1, 1]] } }]; // prettier-ignore
  const figures = [visitsScene(ids, { layers }), scanScene(ids), coverScene(ids, '<depot>')].map(
    parsed,
  );
  expect(figures.flatMap(({ texts }) => texts)).toEqual(
    expect.arrayContaining(['<a>', '<layer>', '<depot>']),
  );
  expect(new Set(figures.flatMap(({ elements }) => elements.map(({ name }) => name)))).toEqual(
    new Set(['svg', 'title', 'rect', 'clipPath', 'g', 'path', 'circle', 'text']),
  );
});

it('keeps a hostile id and title as text', () => {
  const ids = ['<script>a()</script>', 'bell\u0007\ud800', '"&'];
  const { elements, texts } = drawn(tinyBall(ids), { title: HOSTILE });
  expect(new Set(elements.map(({ name }) => name))).toEqual(
    new Set(['svg', 'title', 'rect', 'clipPath', 'g', 'path', 'circle', 'text']),
  );
  expect(texts).toEqual(expect.arrayContaining([ids[0], 'bell\ufffd\ufffd', ids[2]]));
  expect(texts.some((text) => text.includes(HOSTILE))).toBe(true);
});

it.each([
  ['one fix', resultAt([3, 4], [[[3, 4]]])],
  ['one fix at the origin', resultAt([0, 0], [[[0, 0]]])],
  ['one fix on the Earth', resultAt([3, 4], [[[3, 4]]], { geographic: true })],
  ['one fix at a pole', resultAt([0, 90], [[[0, 90]]], { geographic: true })],
  ['a ball over both poles', resultAt([10, 0], [[[150, 0]]], { geographic: true })],
  ['a leg over the pole', resultAt([0, 0], [[[0, 10], [180, 80]]], { geographic: true })], // prettier-ignore
  ['one dimension', resultAt([1], [[[0]], [[2], [5]]])],
  ['three dimensions', resultAt([0, 0, 1], [[[0, 0, 0]], [[0, 0, 2]]])],
  ['tiny numbers', resultAt([0, 0], walks(3, 9, [0, 0], 1e-30))],
  ['huge numbers', resultAt([0, 0], walks(3, 9, [0, 0], 1e30))],
  ['small steps far out', resultAt([1e9, 1e9], walks(3, 9, [1e9, 1e9], 1e-3))],
])('draws %s', (_, result) => {
  const { svg, elements } = drawn(result, { shading: true });
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(elements.filter((element) => element.class === 'scale').length).toBeGreaterThan(0);
});

it('draws more regions than a call has arguments', () => {
  const triangle = [[[-3, -3], [3, -3], [3, 3], [-3, -3]]]; // prettier-ignore
  const places = {
    avoidBalls: [],
    avoidPolygons: Array(140_000).fill(triangle),
    withinPolygons: [],
  };
  const svg = svgFigure(sceneOf({ ...resultAt([0, 0], [[[3, 4]]]), places }, { shading: false }));
  expect(svg.split('<path').length).toBeGreaterThan(140_000);
});
