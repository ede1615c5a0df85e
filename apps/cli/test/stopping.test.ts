import { expect, it } from 'vitest';
import { tmtb } from './in-memory.js';

/** Thirty tracks that cross each other all over a square of about 2 km. */
const TANGLE = `id,lon,lat\n${Array.from({ length: 600 }, (_, row) => {
  const [t, i] = [Math.floor(row / 20), row % 20];
  return `${t},${8 + Math.sin(t * 3.7 + i * i) / 100},${47 + Math.cos(t * t + i * 5.3) / 100}\n`;
}).join('')}`;

async function answer(...flags: string[]) {
  const { status, stdout, stderr } = await tmtb(['-', '--json', ...flags], TANGLE);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

it('--precision takes a unit, and brackets the exact radius', async () => {
  const [exact, rough] = [await answer(), await answer('--precision', '0.02km')];
  expect([exact.proven, rough.proven]).toEqual([true, false]);
  expect(rough.radius - rough.lowerBound).toBeLessThanOrEqual(20);
  expect(rough.lowerBound).toBeLessThanOrEqual(exact.radius);
  expect(rough.radius).toBeGreaterThanOrEqual(exact.lowerBound);
  expect(rough.warnings.join()).not.toMatch(/stopped/);
});

it('--precision refuses what is no length', async () => {
  const { status, stderr } = await tmtb(['-', '--precision', 'fine'], TANGLE);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--precision')]);
});

it('--time-limit ends a billion sites, and says how many are listed', async () => {
  const { sites, warnings } = await answer('--sites', '1000000000', '--time-limit', '100ms');
  expect(warnings.join()).toContain(`Only ${sites.length} of 1,000,000,000 sites are listed`);
});
