import { formatLength } from '@tmtb/core/internal';
import { describeInBrowser } from '@tmtb/oracles/browser';
import type { Page } from 'playwright-core';
import { arches, solve } from 'tmtb';
import { expect, it } from 'vitest';
import { useSite } from './site.js';

const PATIENT = { timeout: 30_000 };

async function radiusOn(page: Page): Promise<number> {
  await page.locator('.readout[aria-busy=false]').waitFor();
  return Number(await page.locator('#radius').textContent());
}

const shown = (radius: number): number => Number(formatLength(radius, 'input'));

async function placeOf(page: Page, name: string): Promise<{ x: number; y: number }> {
  const box = await page.getByRole('button', { name }).locator('.fix').boundingBox();
  if (!box) throw new Error(`${name} is not on the board.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

describeInBrowser('the playground', (_open, _reuse, reload) => {
  const url = useSite();
  let last: Page | undefined;
  /** The tab would otherwise remember what the test before drew. */
  const afresh = async () => {
    await last?.evaluate(() => sessionStorage.clear());
    const visit = await reload(url('playground.html'));
    last = visit.page;
    return visit;
  };

  it('follows a drag of the mouse or a finger, before it is let go', async () => {
    const { page, errors, outside } = await afresh();
    const before = await radiusOn(page);
    const edges = await page.locator('.edges').getAttribute('d');
    const from = await placeOf(page, 'Fix 2 of T0');
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + 60, from.y + 80, { steps: 5 });
    expect(await radiusOn(page)).toBeLessThan(before);
    expect(await page.locator('.edges').getAttribute('d')).not.toBe(edges);
    await page.mouse.up();

    const session = await page.context().newCDPSession(page);
    const touchPoints = [await placeOf(page, 'Fix 2 of T0')];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [from] });
    await expect.poll(() => radiusOn(page), PATIENT).toBe(before);
    expect([errors, outside]).toEqual([[], []]);
  });

  it('draws, moves and deletes tracks by keyboard, draws a stroke by mouse, and keeps the drawing', async () => {
    const { page, errors } = await afresh();
    await page.getByLabel('Start from').selectOption('empty');
    await page.getByRole('button', { name: 'Draw a track' }).press('Enter');
    await press(page, 'Space', 'Shift+ArrowRight', 'Space', 'Enter', 'Shift+Tab', 'Enter');
    await press(page, 'Shift+ArrowUp', 'Shift+ArrowUp', 'Space', 'Enter');
    expect(await radiusOn(page)).toBe(1);
    await press(page, 'Tab', 'Shift+ArrowDown');
    expect(await radiusOn(page)).toBe(1.5);
    await press(page, '+');
    expect(await page.getByRole('button', { name: /^Fix . of T0/ }).count()).toBe(3);
    await press(page, 'Delete');
    expect(await radiusOn(page)).toBe(0);

    await page.getByRole('button', { name: 'Draw a track' }).click();
    await page.mouse.move(200, 500);
    await page.mouse.down();
    await page.mouse.move(400, 500, { steps: 4 });
    await page.mouse.move(420, 500);
    await page.mouse.up();
    expect((await placeOf(page, 'Fix 6 of T2')).x).toBeCloseTo(420, 0);
    await page.mouse.dblclick(30, 300);
    const fixes = page.getByRole('button', { name: /^Fix . of T2/ });
    expect([await fixes.count(), await page.locator('.pen').count()]).toEqual([7, 0]);
    const radius = await radiusOn(page);
    expect(radius).toBeGreaterThan(0);

    await page.setViewportSize({ width: 360, height: 720 });
    await expect
      .poll(async () => (await placeOf(page, 'Fix 6 of T2')).x, PATIENT)
      .toBeLessThan(350);
    expect((await placeOf(page, 'Fix 7 of T2')).x).toBeGreaterThan(10);
    await page.setViewportSize({ width: 1280, height: 720 });

    const menus = () =>
      Promise.all(['Start from', 'Method'].map((name) => page.getByLabel(name).inputValue()));
    await page.getByLabel('Start from').selectOption('segments');
    await page.getByLabel('Method').selectOption('voronoi');
    await page.goto(url('icon.svg'));
    await page.goBack();
    expect(await menus()).toEqual(['segments', 'voronoi']);
    expect(await page.locator('.track-table tbody tr').count()).toBe(5);
    await page.getByLabel('Start from').selectOption('empty');
    expect([await radiusOn(page), await fixes.count()]).toEqual([radius, 7]);
    await page.getByText('Start again').click();
    expect(await fixes.count()).toBe(0);
    expect(errors).toEqual([]);
  });

  it('switches methods, and shows the sausage and the ghosts', async () => {
    const { page, errors } = await afresh();
    const exact = await radiusOn(page);
    const radiusBy = async (method: string): Promise<number> => {
      await page.getByLabel('Method').selectOption(method);
      return radiusOn(page);
    };
    expect(await radiusBy('voronoi')).toBe(exact);
    const most = { approx: 1.5 * exact, constant: 4 * exact, grid: exact + 0.5 / Math.SQRT2 };
    for (const [method, bound] of Object.entries(most)) {
      const radius = await radiusBy(method);
      expect(radius).toBeGreaterThan(exact);
      expect(radius).toBeLessThanOrEqual(bound);
      expect(await page.locator('.ghosts').count()).toBe(method === 'approx' ? 1 : 0);
    }
    await page.getByLabel('Method').selectOption('lptype');
    expect(await page.locator('.fault').textContent()).toMatch(/^T0 .*segment/);

    await page.getByLabel('Sausage').check();
    await page.getByLabel('Ghosts', { exact: true }).check();
    expect(await page.locator('.sausage').getAttribute('d')).toMatch(/^M\d/);
    // At ε = 1/2 there are 25 ghosts, here of three segments each.
    expect((await page.locator('.ghosts').getAttribute('d'))?.match(/M/g)).toHaveLength(75);
    expect(errors).toEqual([]);
  });

  it('shrinks the ball when any track is taken out of Lemma 2’s construction', async () => {
    const { page, errors } = await afresh();
    await page.getByLabel('Start from').selectOption('arches');
    const whole = await radiusOn(page);
    expect(whole).toBe(shown(solve(arches(7)).radius));
    const listed = await page.locator('.track-table td:last-child').allTextContents();
    const without = arches(7).map((_, track, all) => shown(solve(all.toSpliced(track, 1)).radius));
    expect(listed.map(Number)).toEqual(without);
    expect(Math.max(...without)).toBeLessThan(whole);

    const box = page.getByRole('checkbox', { name: 'T3' });
    await box.uncheck();
    expect(await radiusOn(page)).toBe(without[3]);
    await box.check();
    expect(await radiusOn(page)).toBe(whole);
    expect(errors).toEqual([]);
  });
});
