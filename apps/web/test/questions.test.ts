import { dirname, join } from 'node:path';
import { describeInBrowser } from '@tmtb/oracles/browser';
import type { Page } from 'playwright-core';
import { ROUTER } from 'tmtb/examples';
import { expect, it } from 'vitest';
import {
  answersAsItsCommand,
  commandOn,
  downloaded,
  drop,
  enter,
  fieldOf,
  headlineOn,
  lanes,
  saved,
  settled,
  STILL,
  tabTo,
  toggle,
  unfold,
} from './finder.js';
import { dropOn, useFiles, useSite } from './site.js';

const PHONE = { ...STILL, viewport: { width: 360, height: 740 } };
const HOSTILE = `<img src=x onerror=alert(1)></script><b> --skip 1, '$(exit)\\`;

const idsOf = (touches: { id: string }[]): string[] => touches.map(({ id }) => id);
const widthOf = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth);

describeInBrowser('the questions of the main page', (open, reuse) => {
  const url = useSite();
  const file = useFiles();

  it('finds a shared place, by keyboard alone and at phone width', async () => {
    const { page, errors, outside } = await open(url('index.html'), PHONE);
    const { keyboard } = page;
    await tabTo(page, 'Load the example');
    await keyboard.press('Enter');
    await settled(page);
    const type = async (setting: string, text: string): Promise<void> => {
      await tabTo(page, `setting-${setting}`);
      await keyboard.type(text);
    };
    await type('sites', '2');
    await type('skip', '1');
    await tabTo(page, 'Period');
    await keyboard.press('Enter');
    await type('from', '2024-06-03');
    await type('to', '2024-06-05');
    await tabTo(page, 'simulated-01');
    await keyboard.press('ArrowDown');
    await keyboard.press('Space');
    await settled(page);
    await tabTo(page, 'Answer', 'Shift+Tab');
    await keyboard.press('Enter');
    expect(await tabTo(page, 'Downloads')).toBe(1);
    await keyboard.press('Enter');
    expect(await tabTo(page, 'Whole answer')).toBeLessThan(10);

    const { input, sites } = await answersAsItsCommand(page);
    expect([input.tracks, input.fixes, sites.length]).toEqual([11, 11 * 3 * 24, 2]);
    expect(await page.locator('#command').textContent()).toMatch(
      /^tmtb example herd \| tmtb --only simulated-01,simulated-03,\S+ --from 2024-06-03 --to 2024-06-05 --skip 1 --sites 2$/,
    );
    expect(await widthOf(page)).toBe(PHONE.viewport.width);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('finds the router among cases and controls, and shows only the controls of a scan', async () => {
    const { page, errors, outside } = await open(url('index.html'), PHONE);
    await tabTo(page, 'A shared place');
    await page.keyboard.press('ArrowDown');
    await tabTo(page, 'Load the example');
    await page.keyboard.press('Enter');
    const { ball, cases, p } = await answersAsItsCommand(page);
    expect(ball.center).toEqual([expect.closeTo(ROUTER.lon, 3), expect.closeTo(ROUTER.lat, 3)]);
    expect(await headlineOn(page)).toMatch(new RegExp(`p\\s=\\s${p}`));
    expect(await page.locator('.counts tr:nth-child(2) td').first().textContent()).toBe(
      String(cases.inside),
    );
    const count = (setting: string) => page.locator(`#setting-${setting}`).count();
    expect(await Promise.all(['seed', 'skip', 'existing'].map(count))).toEqual([1, 0, 0]);
    expect(await widthOf(page)).toBe(PHONE.viewport.width);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('maps where the source may be, and offers its surface', async () => {
    const { page, errors, outside } = await reuse(url('index.html'), STILL);
    await page.getByLabel('Where the source may be').check();
    await page.getByText('Load the example').click();
    await page.locator('.file-names').getByText('simulated-outbreak.csv').waitFor();
    const { center } = await answersAsItsCommand(page);
    expect(center).toEqual([expect.closeTo(ROUTER.lon, 2), expect.closeTo(ROUTER.lat, 2)]);
    expect(await headlineOn(page)).toContain('The source is in a region of');
    expect(await downloaded(page, '.tif')).toMatch(/^II\*/);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('places sites for a fleet, and keeps each number to its own question', async () => {
    const { page, errors, outside } = await reuse(url('index.html'), STILL);
    await page.getByLabel('Sites for a fleet').check();
    await page.getByText('Load the example').click();
    await page.locator('.file-names').getByText('simulated-chargers.csv').waitFor();
    expect(await headlineOn(page)).toBe('3 sites for 24 of 24 tracks');
    expect(await page.locator('#command').textContent()).toBe(
      'tmtb example chargers | tmtb cover --sites 3',
    );

    const path = file('fleet/vans.csv', lanes({ a: 0, b: 4, c: 50, d: 52, e: 90 }));
    await drop(page, path);
    await enter(page, 'Reach', '3');
    await unfold(page, 'Known places');
    await dropOn(fieldOf(page, 'existing'), file('fleet/built.csv', 'name,x,y\ndepot,50,91'));
    const { sites, existing } = await answersAsItsCommand(page, dirname(path));
    expect([sites.length, existing[0].name, existing[0].tracks]).toEqual([2, 'depot', ['e']]);

    await page.getByLabel('A shared place').check();
    expect(await headlineOn(page)).toBe('Radius 45.00');
    expect(await page.locator('#command').textContent()).toBe('tmtb vans.csv');
    await page.getByLabel('Sites for a fleet').check();
    expect(await headlineOn(page)).toBe('2 new sites and 1 built for 5 of 5 tracks');
    expect([errors, outside]).toEqual([[], []]);
  });

  it('marks cases by a column, by ticking or by files, and hostile names stay text', async () => {
    const { page, errors, outside } = await reuse(url('index.html'), STILL);
    const rows = [`"${HOSTILE}",0,0,<b>ill`, 'b,2,0,<b>ill', 'c,50,0,well', 'd,60,0,well', 'd,,,'];
    const path = file("ward/-<b>it's $HOME.csv", ['id,x,y,<b>state', ...rows].join('\n'));
    const casesFound = async () => (await answersAsItsCommand(page, dirname(path))).cases.ids;
    await page.getByLabel('Cases against controls').check();
    await drop(page, path);
    await enter(page, 'Reach', '5');
    await page.locator('.next-step').getByText('Cases by a column').click();
    await page.locator(':focus').selectOption('<b>state');
    await page.locator('.values').getByText('<b>ill').click();
    expect(await casesFound()).toEqual([HOSTILE, 'b']);

    await page.locator('.track-list').getByText('b', { exact: true }).click();
    await unfold(page, 'from other files');
    await dropOn(fieldOf(page, 'controls'), file('ward/<b>more.csv', 'id,x,y\nz,90,0\nz,,'));
    const { cases, controls } = await answersAsItsCommand(page, dirname(path));
    expect([cases.ids, controls.tracks]).toEqual([[HOSTILE], 1]);
    expect(await page.locator('#command').textContent()).not.toContain('--where');

    await page.locator('.tables').getByRole('button', { name: HOSTILE }).click();
    for (const part of ['.track-list', '.tables', '.map'])
      expect(await page.locator(part).textContent()).toContain(HOSTILE);
    expect(await page.locator('.file-names').textContent()).toBe("-<b>it's $HOME.csv");
    expect(await page.locator('main b, main script, main img[src=x]').count()).toBe(0);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('shows one selection, which a column, a list and the ticks all edit', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    const rows = [...'abcde'].flatMap((id, i) => {
      const state = i < 3 ? 'ill' : 'well';
      return [`${id},0,${i},${state},${i > 0 ? 'day' : 'night'}`, `${id},900,${i},${state},night`];
    });
    const path = file('one/ward.csv', ['id,x,y,state,shift', ...rows].join('\n'));
    const choose = async (column: string, value: string): Promise<void> => {
      await page.locator('#setting-where').selectOption(column);
      await page.locator('.values').getByRole('button', { name: value }).press('Enter');
    };
    const expectChosen = async (ids: string, flags: string): Promise<void> => {
      expect(await commandOn(page)).toContain(`ward.csv ${flags} --reach`);
      const ticked = await page.locator('.track-list label:has(:checked) bdi').allTextContents();
      expect(ticked.join('')).toBe(ids);
    };
    await page.getByLabel('Cases against controls').check();
    await drop(page, path);
    await enter(page, 'Reach', '5');
    await choose('state', 'ill');
    await expectChosen('abc', '--where state=ill');
    await toggle(page, 'e');
    await expectChosen('abce', '--only a,b,c,e');
    await drop(page, file('one/ids.txt', 'b\nd\n'), 'List of cases');
    await expectChosen('bd', '--only-from ids.txt');
    await page.getByText('keep just the ticks').press('Enter');
    await expectChosen('bd', '--only b,d');

    await page.getByLabel('A shared place').check();
    await enter(page, 'Reach', '5');
    await choose('state', 'ill');
    await expectChosen('abc', '--where state=ill');
    expect(await page.locator('#ticked').textContent()).toBe('3 of 5 tracks');
    await toggle(page, 'a');
    await expectChosen('bc', '--only b,c');
    // This keeps only a part of each track, which ticks cannot do.
    await choose('shift', 'day');
    await expectChosen('bcde', '--where shift=day');
    await toggle(page, 'c');
    await expectChosen('bde', '--only b,d,e --where shift=day');
    await page.getByTitle('Undo').press('Enter');
    await expectChosen('bcde', '--where shift=day');
    expect(errors).toEqual([]);
  });

  it('joins a line list, and offers its columns for cases and strata', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    const path = file('study/lanes.csv', lanes({ a: 0, b: 2, c: 50, d: 60 }));
    const list = 'no,who,state,ward\n1,a,ill,x\n2,b,ill,y\n3,c,well,x\n4,d,well,y';
    await page.getByLabel('Cases against controls').check();
    await drop(page, path);
    await enter(page, 'Reach', '5');
    await drop(page, file('study/list.csv', list), 'Line list');
    await page.getByLabel('Strata', { exact: true }).selectOption('ward');
    await page.locator('.next-step').getByText('Cases by a column').click();
    await page.locator(':focus').selectOption('state');
    await page.locator('.values').getByText('ill').click();
    const { cases, p, attributes } = await answersAsItsCommand(page, dirname(path));
    expect([cases.ids, p, attributes.key]).toEqual([['a', 'b'], 0.25, 'who']);
    expect(errors).toEqual([]);
  });

  it('takes areas and known places that are drawn, typed or dropped', async () => {
    const { page, errors } = await reuse(url('index.html'), STILL);
    // The two close in on each other towards x = 0.
    const path = file('plan/roads.csv', 'id,x,y\na,0,49\na,100,0\nb,0,51\nb,100,100');
    const folder = dirname(path);
    await drop(page, path);
    await page.getByLabel('A shared place').check();
    expect(await headlineOn(page)).toBe('Radius 1.000');
    await unfold(page, 'Known places');

    await fieldOf(page, 'within').getByText('Draw').click();
    const map = page.locator('.tmtb-map');
    const { width, height } = (await map.boundingBox())!;
    for (const [x, y] of [
      [0.45, 0.2],
      [0.45, 0.8],
      [0.6, 0.5],
    ])
      await map.click({ position: { x: x * width, y: y * height } });
    await page.getByText('Finish').click();
    await (await saved(page, 'Save within-1.geojson')).saveAs(join(folder, 'within-1.geojson'));
    expect((await answersAsItsCommand(page, folder)).center[0]).toBeGreaterThan(40);
    await page.getByLabel('Remove within-1.geojson').click();
    await settled(page);

    await fieldOf(page, 'at').getByText('Draw').press('Enter');
    await page.keyboard.press('Enter');
    await tabTo(page, 'Finish', 'Shift+Tab');
    await page.keyboard.press('Enter');
    await enter(page, 'Known places', '-5,50');
    await dropOn(fieldOf(page, 'at'), file('plan/wells.csv', 'name,x,y\n<b>old,1,50\nnew,10,50'));
    await enter(page, 'Avoid', '-5,50,2');
    const square = '{"type":"Polygon","coordinates":[[[0,45],[2,45],[2,55],[0,55],[0,45]]]}';
    await dropOn(fieldOf(page, 'avoid'), file('plan/lake.geojson', square));
    await dropOn(fieldOf(page, 'layer'), file('plan/<b>fields.geojson', square));
    const { center, touches } = await answersAsItsCommand(page, folder);
    expect([center, idsOf(touches)]).toEqual([
      [10, 50],
      ['a', 'b'],
    ]);
    expect(await page.locator('#command').textContent()).toMatch(
      /--at [\d.]+,[\d.]+ --at -5,50 --at wells.csv --avoid -5,50,2 --avoid lake.geojson$/,
    );
    expect(await page.locator('.map').textContent()).toContain('<b>fields');
    expect(await page.locator('main b').count()).toBe(0);

    const command = await commandOn(page);
    await drop(page, file('plan/ids.txt', 'a\nb\n'), 'Cancel');
    expect(await commandOn(page)).toBe(command);
    await drop(page, file('plan/ids.txt', 'a\nb\n'));
    await page.getByRole('alert').waitFor();
    await page.getByTitle('Undo the new tracks').click();
    expect(await commandOn(page)).toBe(command);
    expect(await page.locator('.map').textContent()).toContain('<b>fields');
    expect(errors).toEqual([]);
  });
});
