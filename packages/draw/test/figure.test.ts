import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { sceneOf, svgFigure, type SceneOptions } from '../dist/index.js';
import { HOSTILE, resultAt, tinyBall, walks } from './results.js';

/** The figure as a strict XML parser sees it. */
function drawn(result: ReturnType<typeof resultAt>, options?: SceneOptions) {
  const svg = svgFigure(sceneOf(result, { shading: false, ...options }));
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
  const report = { proof: '', findings: [], skip: 0, sites: { title: '', columns } };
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
