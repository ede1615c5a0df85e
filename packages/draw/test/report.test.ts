import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeInBrowser, type Visit } from '@tmtb/oracles/browser';
import { afterAll, expect, it } from 'vitest';
import { htmlReport, sceneOf, type SceneOptions } from '../dist/index.js';
import { HOSTILE, resultAt, tinyBall, walks } from './results.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));
const PATIENT = { timeout: 30_000 };

function saved(result: ReturnType<typeof resultAt>, options?: SceneOptions): string {
  const file = join(folder, 'report.html');
  writeFileSync(file, htmlReport(sceneOf(result, options)));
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

it('carries the licences of what it builds in', () => {
  const html = htmlReport(sceneOf(tinyBall(), { shading: false }));
  expect(html).toMatch(/Agafonkin.*Redistribution and use.*Natural Earth.*Permission to use/s);
});

describeInBrowser('the report', (open) => {
  it('finds a 5 m ball in one click, and draws it to scale', async () => {
    const result = tinyBall();
    const visit = await open(saved(result));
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
      .toMatch(/^a binding/);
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
    const { page, errors } = await open(saved(resultAt([0, 0], [[[-1, 0]], [[1, 0]]])));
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

  it('has a policy that stops any other request or script', async () => {
    const { page, outside } = await open(saved(tinyBall(), { shading: false }));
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
    const { page, errors } = await open(url, { bypassCSP: true });
    const center = (await page.locator('.tmtb-site').boundingBox())!;
    await page.mouse.move(center.x + center.width / 2, center.y + 150);
    expect(await page.locator('.leaflet-tooltip').textContent()).toBe(HOSTILE);
    await page.locator('tbody tr').last().click();
    for (const place of ['title', '.warning', '.tmtb-legend', '.tmtb-card', 'tbody']) {
      expect(await page.locator(place).last().textContent()).toContain(HOSTILE);
    }
    expect(await page.evaluate(() => [document.images.length, 'attacked' in window])).toEqual([
      0,
      false,
    ]);
    expect(errors).toEqual([]);
  });

  it('opens thousands of tracks, a page of rows at a time, and goes to another site', async () => {
    const result = resultAt([8, 47], walks(2000, 60, [8, 47], 0.01), { geographic: true });
    const sites = [result, { ...result, center: [8.05, 47], radius: 10 }];
    const { page, errors, outside } = await open(saved({ ...result, sites }, { shading: false }));
    const rows = page.locator('table').last().locator('tbody tr');
    expect(await rows.count()).toBe(100);
    await page.getByRole('button', { name: 'Show more (1,900 left)' }).click();
    expect(await rows.count()).toBe(200);
    await page.getByRole('button', { name: 'Site 2', exact: true }).click();
    expect(await page.locator('.tmtb-scale').innerText()).toMatch(/^[25] m$/);
    expect([errors, outside]).toEqual([[], []]);
  });
});
