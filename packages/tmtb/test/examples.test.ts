import { describe, expect, it } from 'vitest';
import { cover } from '../src/cover.js';
import { chargersCsv, MAIN_SQUARE, ROUTER, routerCsv } from '../src/examples.js';
import { solve } from '../src/index.js';
import { readTracks, type ReadOptions } from '../src/io.js';
import { scan } from '../src/scan.js';

const read = (csv: string, options?: ReadOptions) =>
  readTracks([{ name: 'example.csv', bytes: new TextEncoder().encode(csv) }], options);

function metresFrom({ lon, lat }: { lon: number; lat: number }, [x, y]: readonly number[]): number {
  return 111_200 * Math.hypot((x - lon) * Math.cos((lat * Math.PI) / 180), y - lat);
}

describe('the simulated examples', () => {
  it('lead the cases alone to the main square, and a scan to the router', async () => {
    const [cases, controls] = await Promise.all(
      ['infected', 'clean'].map((status) => read(routerCsv(), { where: { status } })),
    );
    expect(metresFrom(MAIN_SQUARE, solve(cases.tracks).center)).toBeLessThan(10);
    const { ball, p } = scan(cases, controls, { reach: 50, permutations: 99 });
    expect(metresFrom(ROUTER, ball.center)).toBeLessThan(10);
    expect(p).toBe(0.01);
  });

  it('have no one place near every van, where three sites serve a district each', async () => {
    const vans = await read(chargersCsv());
    expect(solve(vans.tracks).radius).toBeGreaterThan(3000);
    const { sites } = await cover(vans, { reach: 1000 });
    const districts = sites.map(({ tracks }) => new Set(tracks.map((id) => +id.slice(4) % 3)));
    expect(districts.map(({ size }) => size)).toEqual([1, 1, 1]);
  });
});
