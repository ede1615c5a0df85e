import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { TILE_ORIGIN } from '@tmtb/draw/internal';
import { describeInBrowser } from '@tmtb/oracles/browser';
import type { Download } from 'playwright-core';
import { FILE_KINDS } from 'tmtb/internal';
import { expect, it } from 'vitest';
import {
  answersAsItsCommand,
  clickSlowly,
  commandOn,
  downloaded,
  drop,
  enter,
  headlineOn,
  settled,
  STILL,
  toggle,
  unfold,
} from './finder.js';
import { useFiles, useSite } from './site.js';

const LANES = 'id,x,y\na,1000,0\na,1010,0\nb,1003,4\nb,1014,4\n';
const PATIENT = { timeout: 30_000 };

describeInBrowser('the main page', (_, reuse) => {
  // New files clear every setting, so the tests can share one page and its worker.
  const url = useSite();
  const file = useFiles();

  it('gives the answer of the command for a dropped file, and every download', async () => {
    const { page, errors, outside } = await reuse(url('index.html'), STILL);
    const rows = ['oak,10,50', 'oak,10.1,50', 'elm,10,50.02', 'elm,10.1,50.03'];
    const path = file('trees.csv.gz', gzipSync(['id,lon,lat', ...rows].join('\n')));
    await drop(page, path);
    const { radius } = await answersAsItsCommand(page, dirname(path));
    expect(await headlineOn(page)).toBe(`Radius ${(radius / 1000).toFixed(3)} km`);
    expect(await page.getByLabel('Longitude').locator(':checked').textContent()).toBe(
      'lon (found)',
    );
    expect(await page.locator('.map canvas').count()).toBeGreaterThan(0);

    const marks = {
      '.html': '<html',
      '.svg': '<svg',
      '.geojson': 'FeatureCollection',
      '.gpkg': 'SQLite format 3',
      '.kml': '<kml',
      '.csv': 'distance',
    };
    for (const [extension, mark] of Object.entries(marks)) {
      const text = await downloaded(page, extension);
      expect([text.includes(mark), text.includes('oak')], extension).toEqual([true, true]);
    }
    // There is no surface to offer, and without a reach no visits.
    expect(await page.locator('.downloads button').count()).toBe(FILE_KINDS.length - 2);

    await page.getByLabel('Hide the tracks').press('Space');
    expect(await page.locator('.downloads').textContent()).not.toContain('Touches');
    for (const extension of ['.svg', '.geojson'])
      expect(await downloaded(page, extension)).not.toContain('oak');
    await page.getByLabel('Hide the tracks').press('Space');
    expect([errors, outside]).toEqual([[], []]);
  });

  it('leads from an error to the controls that mend it', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    await drop(page, file('bare.txt', 'a,100,0\na,110,0\nb,103,4\nb,114,4\n'));
    const alert = page.getByRole('alert');
    expect(await alert.textContent()).not.toContain('--');
    await alert.getByRole('button', { name: 'x (easting)' }).click();
    await page.locator(':focus').selectOption('column 2 (100)');
    await page.getByLabel('y (northing)').selectOption('3');
    await page.getByLabel('Warnings').getByRole('button', { name: 'Track id' }).first().click();
    await page.locator(':focus').selectOption('1');
    expect(await headlineOn(page)).toBe('Radius 2.000');
    expect(await page.locator('.facts').textContent()).toContain('2 tracks, 4 fixes');

    await enter(page, 'Skip', 'few');
    expect(await alert.textContent()).toContain('Skip: Give a whole number');
    expect(await page.locator('#headline').count()).toBe(0);
    expect(errors).toEqual([]);
  });

  it('tells tracks apart by two columns, and keeps two files of one name apart', async () => {
    const { page } = await reuse(url('index.html'), STILL);
    const path = file('herds/legs.csv', 'id,trip,x,y\na,1,1000,0\na,2,1000,6\nb,1,1000,2\n');
    await drop(page, path);
    await settled(page);
    await page.getByLabel('Track id').selectOption('id');
    await page.getByLabel('Another column').selectOption('trip');
    const controls = file('herds/controls/legs.csv', 'id,trip,x,y\nz,1,1000,3\n');
    await page.locator('[data-setting=controls] input').setInputFiles(controls);
    const answer = await answersAsItsCommand(page, dirname(path));
    expect([answer.input.tracks, answer.radius, answer.controls.passing]).toEqual([3, 3, 1]);
  });

  it('offers columns with blank or repeated headings, and the routes and trips of a feed', async () => {
    const { page } = await reuse(url('index.html'), STILL);
    const tracks = async (id: string): Promise<string> => {
      await settled(page);
      await page.getByLabel('Track id').selectOption({ label: id });
      await settled(page);
      return (await page.locator('.track-list bdi').allTextContents()).join();
    };
    await drop(page, file('twins.csv', 'tag,,tag,x,y\na,p,u,1000,0\na,q,v,1000,2\nb,q,w,1000,4\n'));
    expect(await tracks('column 2 (no heading)')).toBe('p,q');
    expect(await tracks('column 3 (tag)')).toBe('u,v,w');

    const points = ['out,10,50,1', 'out,10.1,50,2', 'back,10,50.1,1', 'back,10.1,50.1,2'];
    const shapes = ['shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence', ...points].join('\n');
    file('feed/routes.txt', 'route_id,route_short_name\nr1,7\nr2,9');
    file(
      'feed/trips.txt',
      'route_id,trip_id,shape_id,day\nr1,t1,out,mon\nr1,t2,out,sun\nr2,t3,back,mon',
    );
    await drop(page, dirname(file('feed/shapes.txt', shapes)));
    expect(await tracks('(each route, by its short name)')).toBe('7,9');
    expect(await tracks('(each trip)')).toBe('t1,t2,t3');
    await unfold(page, 'by a column');
    await page.locator('#setting-where').selectOption('day');
    await page.locator('.values button', { hasText: 'mon' }).press('Enter');
    expect(await commandOn(page)).toBe('tmtb ./feed --id trip_id --where day=mon');
  });

  it('brings the next answer into view after a visit, and takes its centre as a place', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    // Two roads that cross a third, 20 km apart.
    const rows = Array.from({ length: 41 }, (_, step) => {
      const time = `2024-06-01T08:${10 + step}Z`;
      const [x, y] = [10 + step / 100, -50.1 + step / 200].map((value) => value.toFixed(3));
      return [`a,${time},${x},-50`, `b,${time},10.05,${y}`, `c,${time},10.35,${y}`];
    }).flat();
    await drop(page, file('roads.csv', ['id,time,lon,lat', ...rows].join('\n')));
    await toggle(page, 'c');
    await settled(page);
    await enter(page, 'Reach', '100m');
    await settled(page);
    await page.locator('.tmtb-visit').first().press('Enter');
    await toggle(page, 'c');
    await toggle(page, 'b');
    await settled(page);
    const map = (await page.locator('.tmtb-map').boundingBox())!;
    const site = (await page.locator('.tmtb-site').boundingBox())!;
    expect(Math.abs(site.x - map.x - map.width / 2)).toBeLessThan(map.width / 2);

    await unfold(page, 'Known places');
    await enter(
      page,
      'Known places',
      (await page.locator('dt:text-is("Centre") + dd').textContent())!,
    );
    await enter(page, 'Avoid', '50.0°\u00a0S, 10.05°\u00a0E, 300m');
    expect(await commandOn(page)).toMatch(
      /--at 10\.3\d+,-(50|49\.9)[.\d]* --reach 100m --avoid 10.05,-50,300m$/,
    );
    expect(errors).toEqual([]);
  });

  it('takes the advice of a warning at a click', async () => {
    const { page } = await reuse(url('index.html'), STILL);
    const near = ['a,1000,0', 'b,1002,0', 'c,1001,0.5', 'd,1001,-0.5', 'e,1001,0'];
    await drop(page, file('stray.csv', ['id,x,y', ...near, 'stray,1100,0'].join('\n')));
    expect(await headlineOn(page)).toBe('Radius 50.00');
    await page.getByRole('button', { name: 'Skip: 1' }).click();
    expect(await headlineOn(page)).toBe('Radius 1.000');
    expect(await page.getByLabel('Skip', { exact: true }).inputValue()).toBe('1');
  });

  it('keeps the view that the user chose, or follows the ball, from answer to answer', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    // Without d, the centre moves from the east of the 180th meridian to the west.
    const rows = ['a,179.9,0', 'b,-179.92,0', 'c,179.99,0.01', 'd,-179.8,0'];
    await drop(page, file('seam.csv', ['id,lon,lat', ...rows].join('\n')));
    await settled(page);
    const view = (): Promise<{ x: number; metresPerPixel: number }> =>
      page.locator('.tmtb-map').evaluate((map) => {
        const [site, bar] = ['.tmtb-site', '.tmtb-scale'].map((name) => map.querySelector(name)!);
        const metres = 1000 * parseFloat(bar.textContent);
        return {
          x: site.getBoundingClientRect().x - map.getBoundingClientRect().x,
          metresPerPixel: metres / bar.getBoundingClientRect().width,
        };
      });

    await page.getByLabel('Shade by radius').check();
    await page.getByRole('button', { name: 'Zoom to circle' }).click();
    const wide = await view();
    await toggle(page, 'd');
    await settled(page);
    const close = await view();
    expect(Math.abs(close.x - wide.x)).toBeLessThan(2);
    expect(close.metresPerPixel).toBeLessThan(0.8 * wide.metresPerPixel);

    await page.locator('.tmtb-map').press('ArrowRight');
    await expect.poll(async () => (await view()).x, PATIENT).toBe(close.x - 80);
    await page.locator('.leaflet-pan-anim').waitFor({ state: 'detached' });
    await toggle(page, 'd');
    await settled(page);
    const kept = await view();
    expect(kept.metresPerPixel / close.metresPerPixel).toBeCloseTo(1, 2);
    const moved = (0.06 * 111_320) / kept.metresPerPixel;
    expect(Math.abs(kept.x - (close.x - 80 + moved))).toBeLessThan(3);
    expect(await page.getByLabel('Shade by radius').isChecked()).toBe(true);
    expect(errors).toEqual([]);
  });

  it('moves the map from the plane to the Earth and back', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    await drop(page, file('lanes.csv', LANES));
    await settled(page);
    const bar = page.locator('.tmtb-scale');
    const planar = await bar.textContent();
    await enter(page, 'Coordinate system', 'EPSG:32633');
    await settled(page);
    expect(await bar.textContent()).toMatch(/^[125] m$/);
    await enter(page, 'Coordinate system', '');
    await settled(page);
    expect([await bar.textContent(), errors]).toEqual([planar, []]);
  });

  it('reads a folder, and loads a reader only for its format', async () => {
    const { page, errors, outside } = await reuse(url('index.html'), STILL);
    const loaded: string[] = [];
    page.on('request', (request) => loaded.push(request.url()));
    const gpx = (lat: number): string =>
      `<gpx><trk><name>at ${lat}</name><trkseg><trkpt lon="5" lat="${lat}"/><trkpt lon="5.01" lat="${lat}"/></trkseg></trk></gpx>`;
    const folder = dirname(file('walks/one.gpx', gpx(50)));
    file('walks/later/two.gpx', gpx(50.01));
    await drop(page, folder);
    const { touches } = await answersAsItsCommand(page, dirname(folder));
    expect(touches).toHaveLength(2);
    const readers = loaded.flatMap(
      (path) => /\/(gpx|kml|tcx|parquet|xlsx|fit|shapefile)-/.exec(path)?.[1] ?? [],
    );
    expect(readers).toEqual(['gpx']);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('cancels a long search, and then works again', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    await drop(page, file('long.csv', LANES));
    const radius = await headlineOn(page);
    await enter(page, 'Sites', '1000000');
    await page.getByRole('status').getByText('Solving: radius between').waitFor();
    await Promise.all([
      Promise.any(page.workers().map((worker) => worker.waitForEvent('close'))),
      page.getByRole('button', { name: 'Cancel' }).click(),
    ]);
    expect(await page.getByRole('status').textContent()).toBe('Cancelled');
    expect(await page.locator('#headline').count()).toBe(0);
    await page.getByLabel('Sites', { exact: true }).fill('');
    await clickSlowly(page.getByText('Run again'));
    expect(await headlineOn(page)).toBe(radius);
    expect(errors).toEqual([]);
  });

  it('gives each download that is asked for while it works, with what was just typed', async () => {
    const { page } = await reuse(url('index.html'), STILL);
    await drop(page, file('typed.csv', `${LANES}c,1000,100\n`));
    await settled(page);
    const files: Download[] = [];
    page.on('download', (one) => files.push(one));
    await page.getByLabel('Skip', { exact: true }).fill('1');
    await clickSlowly(page.locator('.downloads button', { hasText: ' .json' }));
    await settled(page);
    await page
      .locator('.downloads button', { hasText: / \.(svg|html)$/ })
      .evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
    await expect
      .poll(() => files.map((one) => one.suggestedFilename()).sort(), PATIENT)
      .toEqual(['typed-tmtb.html', 'typed-tmtb.json', 'typed-tmtb.svg']);
    expect(JSON.parse(readFileSync(await files[0].path(), 'utf8')).radius).toBeCloseTo(2, 6);
  });

  it('lets neither the page nor its worker send anything, even to its own server', async () => {
    const { page } = await reuse(url('index.html'), STILL);
    await drop(page, file('private.csv', LANES));
    await settled(page);
    const send = (to: string) =>
      fetch(to).then(
        () => 'sent',
        () => 'refused',
      );
    expect(await page.evaluate(send, url('icon.svg'))).toBe('refused');
    expect(await page.workers()[0].evaluate(send, url('icon.svg'))).toBe('refused');
    const policy = await page.locator('meta[http-equiv]').getAttribute('content');
    expect(policy?.split('; ').filter((rule) => /http|\*/.test(rule))).toEqual([
      `img-src 'self' data: ${TILE_ORIGIN}`,
    ]);
  });
});
