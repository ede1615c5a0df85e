import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Scene } from '@tmtb/draw';
import { afterAll, expect, test } from 'vitest';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** a and b pass 2,0 from either side. c and d are far to the east. */
const ROUTES = 'id,x,y\na,0,0\na,0,9\nb,4,0\nc,20,0\nd,40,0\n';

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function mapped(args: string[], input = ROUTES) {
  const file = join(folder, 'map.html');
  const { status, stdout, stderr } = await tmtb([...args, '-o', file], input);
  expect(status, stderr).toBe(0);
  const html = readFileSync(file, 'utf8');
  const scene = JSON.parse(/id="scene"[^>]*>(.*)<\/script>/.exec(html)![1]) as Scene;
  const roles = Object.fromEntries(scene.tracks.map(({ id, role }) => [id, role]));
  return { html, scene, roles, stdout, stderr };
}

test("a scan's map tells cases from controls, and its JSON file is what --json prints", async () => {
  const json = join(folder, 'scan.json');
  const args = ['scan', '-', '--only', 'a,b,d', '--reach', '3', '--json', '-o', json];
  const { roles, scene, stdout } = await mapped(args);
  expect(roles).toEqual({
    a: 'case inside',
    b: 'case inside',
    c: 'control outside',
    d: 'case outside',
  });
  expect(scene.sites[0].center).toEqual(JSON.parse(stdout).center);
  expect(readFileSync(json, 'utf8')).toBe(stdout);
  expect(JSON.parse(stdout)).not.toHaveProperty('tracks');
});

test("a cover's map gives each track the colour of its site", async () => {
  const args = ['cover', '-', '--reach', '2', '--sites', '1', '--existing', '21,0'];
  const { scene, roles } = await mapped(args);
  const [fresh, built] = scene.sites;
  expect([fresh.label, built.label, roles.d]).toEqual(['1', 'B1', 'unserved']);
  expect(fresh.color).not.toBe(built.color);
  expect(scene.tracks.slice(0, 3).map(({ color }) => color)).toEqual(
    [fresh, fresh, built].map(({ color }) => color),
  );
  expect(scene.tracks.map(({ touch }) => touch.distance)).toEqual(
    [2, 2, 1, 19].map((distance) => expect.closeTo(distance)),
  );
});

test('a cover with no site is drawn too', async () => {
  const figure = join(folder, 'none.svg');
  const { scene } = await mapped(['cover', '-', '--reach', '1', '--at', '9,99', '-o', figure]);
  expect([scene.sites, scene.words.headline]).toEqual([[], '0 sites for 0 of 4 tracks']);
  expect(readFileSync(figure, 'utf8')).not.toMatch(/NaN|undefined/);
});

test('a cover does not write over its existing sites', async () => {
  const built = saved('built.json', '{"type":"Point","coordinates":[21,0]}');
  const args = ['cover', '-', '--reach', '2', '--existing', built, '-o', built];
  expect((await tmtb(args, ROUTES)).stderr).toContain('this is an input');
});
