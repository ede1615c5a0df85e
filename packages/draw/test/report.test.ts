import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeInBrowser, type Visit } from '@tmtb/oracles/browser';
import { afterAll, expect, it } from 'vitest';
import { htmlReport, sceneOf, type Scene, type SceneOptions } from '../dist/index.js';
import { coverScene, scanScene, visitsScene } from './questions.js';
import { HOSTILE, resultAt, tinyBall, walks } from './results.js';
import { tileServer } from './tile-server.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));
const PATIENT = { timeout: 30_000 };

function saved(result: ReturnType<typeof resultAt>, options?: SceneOptions): string {
  return savedScene(sceneOf(result, options));
}

function savedScene(scene: Scene): string {
  const file = join(folder, 'report.html');
  writeFileSync(file, htmlReport(scene));
  return pathToFileURL(file).href;
}

/** Across the middle row of the map: the pixels between the outermost ones in the ball's ink. */
function ballWidth({ page }: Visit): Promise<number> {
  return page.locator('.leaflet-overlay-pane canvas').evaluate((canvas: HTMLCanvasElement) => {
    const marker = document.querySelector('.tmtb-site')!.getBoundingClientRect();
    const y = marker.top + marker.height / 2 - canvas.getBoundingClientRect().top;
    const { data } = canvas.getContext('2d')!.getImageData(0, y, canvas.width, 1);
    const inked = [...Array(canvas.width).keys()].filter(
      (x) => data[4 * x + 3] > 200 && Math.max(...data.subarray(4 * x, 4 * x + 3)) < 60,
    );
    return inked.at(-1)! - inked[0];
  });
}

/** Nothing in the page came from a user's text. */
async function expectUnharmed({ page, errors }: Visit): Promise<void> {
  const harm = await page.evaluate(() => [document.images.length, 'attacked' in window]);
  expect([harm, errors]).toEqual([[0, false], []]);
}

const DATE_LINE = resultAt([180, -17], [[[179, -17]], [[-179, -17]]], { geographic: true });

it('carries the licences of what it builds in', () => {
  const html = htmlReport(sceneOf(tinyBall(), { shading: false }));
  expect(html).toMatch(/Agafonkin.*Redistribution and use.*Natural Earth.*Permission to use/s);
});

describeInBrowser('the report', (open, _, reload) => {
  it('heads the visits that count as such, in a table that fits a desktop', async () => {
    const { page } = await reload(savedScene(visitsScene(undefined, {}, true)));
    const table = page.locator('.tmtb-wide').last();
    expect(await table.locator('caption').innerText()).toBe('The visit that counts');
    expect(await table.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  });

  it('finds a 5 m ball in one click, and draws it to scale', async () => {
    const result = tinyBall();
    const visit = await reload(saved(result));
    const { page, errors, outside } = visit;
    expect(await page.locator('h1').innerText()).toMatch(/^Radius 4\.9\d\d m$/);
    await page.locator('.tmtb-tiny').click();
    const bar = page.locator('.tmtb-scale');
    await expect.poll(() => bar.innerText(), PATIENT).toMatch(/^[12] m$/);
    const metresPerPixel = parseFloat(await bar.innerText()) / (await bar.boundingBox())!.width;
    await expect
      .poll(async () => (await ballWidth(visit)) * metresPerPixel, PATIENT)
      .toBeCloseTo(2 * result.radius, 1);
    expect(await page.locator('.tmtb-tiny').count()).toBe(0);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('links the table and the map both ways, also by keyboard at phone width', async () => {
    const viewport = { width: 375, height: 700 };
    const { page, errors } = await open(saved(tinyBall(['a', 'b', 'c'])), { viewport });
    await page.getByRole('button', { name: 'b', exact: true }).press('Enter');
    const card = page.locator('.tmtb-card');
    expect(await card.innerText()).toMatch(/^b\n+2\.9\d+ m from the centre\n2024-05-01 01:00:00/);

    await page.getByRole('button', { name: 'Zoom to circle' }).click();
    const center = (await page.locator('.tmtb-site').boundingBox())!;
    const bar = page.locator('.tmtb-scale');
    const perMetre = (await bar.boundingBox())!.width / parseFloat(await bar.innerText());
    const [x, y] = [center.x + center.width / 2, center.y + center.height / 2];
    await page.mouse.click(x, y - 5 * perMetre);
    await expect
      .poll(() => page.locator('[aria-current] th').innerText(), PATIENT)
      .toMatch(/^a\nbinding/);
    // Tooltips fade out, and only the chosen track's card stays.
    await expect.poll(() => page.locator('.leaflet-tooltip').count(), PATIENT).toBe(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    expect(errors).toEqual([]);
  });

  it('fits the tracks again after the window was tiny', async () => {
    const url = saved(tinyBall(), { shading: false });
    const { page } = await open(url, { viewport: { width: 40, height: 40 } });
    await page.setViewportSize({ width: 1200, height: 700 });
    await expect
      .poll(() => page.locator('.tmtb-scale').innerText(), PATIENT)
      .toMatch(/^(5|10) km$/);
  });

  it('shades the centre darkest', async () => {
    const { page, errors } = await reload(saved(resultAt([0, 0], [[[-1, 0]], [[1, 0]]])));
    await page.getByLabel('Shade by radius').check();
    const colorAtCenter = () =>
      page.evaluate(() => {
        const { x, y, width } = document.querySelector('.tmtb-site')!.getBoundingClientRect();
        const tiles = document.querySelectorAll<HTMLCanvasElement>('.leaflet-shading-pane canvas');
        return [...tiles].flatMap((tile) => {
          const box = tile.getBoundingClientRect();
          const [left, top] = [x - box.x, y - box.y].map(
            (at) => (256 * (at + width / 2)) / box.width,
          );
          const pixel = tile.getContext('2d')!.getImageData(left, top, 1, 1).data;
          return pixel[3] > 0 ? [pixel.join()] : [];
        })[0];
      });
    await expect.poll(colorAtCenter, PATIENT).toBe('204,76,2,255');
    expect(await page.getByText('up to 1.1', { exact: true }).isVisible()).toBe(true);
    expect(await page.getByLabel('Street tiles').count()).toBe(0);
    expect(errors).toEqual([]);
  });

  it("asks for the user's tiles only once they are on, with a Referer, on both sides of 180°", async () => {
    const { origin, tiles, asked, site } = await tileServer();
    site.page = htmlReport(sceneOf(DATE_LINE, { tiles, tilesCredit: HOSTILE, shading: false }));
    const { page, outside } = await open(origin);
    await page.getByRole('button', { name: 'Zoom to circle' }).click();
    expect(asked).toEqual([]);

    await page.getByLabel('Street tiles').check();
    await page.locator('.leaflet-tile-loaded').first().waitFor();
    const zoom = Number(asked[0].url!.split('/')[1]);
    const row = Math.floor(
      2 ** zoom * (0.5 - Math.asinh(Math.tan(-17 * (Math.PI / 180))) / (2 * Math.PI)),
    );
    const tile = (column: number) => ({
      url: `/${zoom}/${column}/${row}.png`,
      referer: `${origin}/`,
    });
    await expect
      .poll(() => asked, PATIENT)
      .toEqual(expect.arrayContaining([tile(0), tile(2 ** zoom - 1)]));
    expect(await page.locator('.leaflet-control-attribution').textContent()).toContain(HOSTILE);
    expect([await page.locator('.tmtb-fault').innerText(), outside]).toEqual(['', []]);
  });

  it('asks OpenStreetMap for nothing from disk, and says how to get tiles', async () => {
    const { page, outside } = await reload(saved(DATE_LINE, { shading: false }));
    await page.getByLabel('Street tiles').click();
    expect(await page.locator('.tmtb-fault').innerText()).toMatch(
      /from disk.*http\.server.*--tiles/,
    );
    expect(await page.getByLabel('Street tiles').isChecked()).toBe(false);
    expect([await page.locator('.leaflet-tile').count(), outside]).toEqual([0, []]);
  });

  it('tells a refusal that comes as a picture, and takes tiles from a plain server', async () => {
    const switchedOn = async ({ origin, tiles }: Awaited<ReturnType<typeof tileServer>>) => {
      const { page } = await open(saved(DATE_LINE, { tiles, shading: false }));
      await page.route(`${origin}/**`, (route) => route.continue());
      await page.getByLabel('Street tiles').click();
      return page;
    };
    const refused = await switchedOn(await tileServer({ status: 403 }));
    await refused.getByText('127.0.0.1 refused the tiles (status 403)').waitFor();
    expect(await refused.locator('.leaflet-tile').count()).toBe(0);

    const served = await switchedOn(await tileServer({ allowsOtherOrigins: false }));
    await served.locator('.leaflet-tile-loaded').first().waitFor();
    expect(await served.locator('.tmtb-fault').innerText()).toBe('');
  });

  it('shows a chosen visit with its direction, and keeps ids and the names of layers as text', async () => {
    const layers = [{ name: HOSTILE, geojson: { type: 'Point', coordinates: [5, 5] } }];
    const url = savedScene(visitsScene([HOSTILE, 'rester'], { layers }));
    const visit = await open(url, { bypassCSP: true, viewport: { width: 375, height: 700 } });
    const { page } = visit;
    const [crossing, rest] = await page.locator('.tmtb-visit').all();
    const widths = await Promise.all(
      [crossing, rest].map(async (bar) => (await bar.boundingBox())!.width),
    );
    expect(widths[0] / widths[1]).toBeCloseTo(0.16 / 1.7, 2);
    const headings = () =>
      page
        .locator('.tmtb-arrow i')
        .evaluateAll((arrows) => [
          ...new Set(arrows.map(({ style }) => Math.round(Math.cos(parseFloat(style.rotate))))),
        ]);
    const card = page.locator('.tmtb-card').last();

    await crossing.click();
    expect(await card.textContent()).toContain(`${HOSTILE}enters 2024-05-01 12:00:25 UTC`);
    expect([await card.textContent(), await headings()]).toEqual([
      expect.stringMatching(/no fix inside/),
      [1],
    ]);
    await rest.press('Enter');
    expect([await card.textContent(), await headings()]).toEqual([
      expect.stringMatching(/102 s2 fixes/),
      [-1],
    ]);
    expect(await page.locator('[aria-current] th').innerText()).toBe('rester');

    await page.locator('tbody tr').first().click();
    expect(await page.locator('.tmtb-row.tmtb-chosen').textContent()).toBe(HOSTILE);
    const labels = await page.locator('.tmtb-entry').allTextContents();
    expect(labels.filter((label) => label === HOSTILE).length).toBe(2);
    expect(labels).toEqual(expect.arrayContaining(['Known place', 'Fix', 'Visit']));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await expectUnharmed(visit);
  });

  it('lists the cases and controls of a scan, and the sites of a cover', async () => {
    const ids = [HOSTILE, 'b', 'c', 'd'];
    const visit = await open(savedScene(scanScene(ids)), { bypassCSP: true });
    const { page } = visit;
    expect(await page.locator('h1').innerText()).toBe('No place stands out.');
    expect(await page.locator('tbody th').allTextContents()).toEqual([
      ...[`${HOSTILE} case inside`, 'b control inside', 'c case outside', 'd control outside'],
    ]);
    await expectUnharmed(visit);

    await page.goto(savedScene(coverScene(ids, HOSTILE)));
    expect(await page.locator('.tmtb-site').allTextContents()).toEqual(['1', 'B1']);
    expect(await page.locator('tbody').first().textContent()).toContain(HOSTILE);
    await page.locator('.tmtb-site span').last().click();
    expect(await page.locator('.tmtb-scale').innerText()).toMatch(/^(0\.5|1)$/);
    expect(await page.locator('.tmtb-legend').innerText()).toMatch(
      /Site 1: 2 tracks\s+Site B1: 1 track\s+Unserved/,
    );
    await expectUnharmed(visit);
  });

  it('has a policy that stops any other request or script', async () => {
    const { page, outside } = await reload(saved(tinyBall(), { shading: false }));
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const directives = new Set<string>();
          document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
            if (directives.add(effectiveDirective).size === 3) resolve([...directives].sort());
          });
          fetch('data:,text').catch(() => undefined);
          new Image().src = 'report.html';
          document.body.append(Object.assign(document.createElement('script'), { text: '1' }));
        }),
    );
    expect([refused, outside]).toEqual([['connect-src', 'img-src', 'script-src-elem'], []]);
  });

  it('keeps a hostile id, title and warning as text, even with the policy off', async () => {
    const result = resultAt([0, 0], [[[0, -9], [0, 9]], [[1, 0]]], { ids: [HOSTILE, 'b'] }); // prettier-ignore
    const url = saved(result, { title: HOSTILE, warnings: [HOSTILE], shading: false });
    const visit = await open(url, { bypassCSP: true });
    const { page } = visit;
    const center = (await page.locator('.tmtb-site').boundingBox())!;
    await page.mouse.move(center.x + center.width / 2, center.y + 150);
    expect(await page.locator('.leaflet-tooltip').textContent()).toBe(HOSTILE);
    await page.locator('tbody tr').last().click();
    for (const place of ['title', '.warning', '.tmtb-legend', '.tmtb-card', 'tbody']) {
      expect(await page.locator(place).last().textContent()).toContain(HOSTILE);
    }
    await expectUnharmed(visit);
  });

  it('opens thousands of tracks, a page of rows at a time, and goes to another site', async () => {
    const result = resultAt([8, 47], walks(2000, 60, [8, 47], 0.01), { geographic: true });
    const sites = [result, { ...result, center: [8.05, 47], radius: 10 }];
    const { page, errors, outside } = await reload(saved({ ...result, sites }, { shading: false }));
    const rows = page.locator('table').last().locator('tbody tr');
    expect(await rows.count()).toBe(100);
    await page.getByRole('button', { name: 'Show more (1,900 left)' }).click();
    expect(await rows.count()).toBe(200);
    await page.getByRole('button', { name: 'Site 2', exact: true }).click();
    expect(await page.locator('.tmtb-scale').innerText()).toMatch(/^[25] m$/);
    expect([errors, outside]).toEqual([[], []]);
  });
});
