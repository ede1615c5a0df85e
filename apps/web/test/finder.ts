// What a user does on the main page.
import { readFileSync } from 'node:fs';
import type { Download, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { dropOn, inShell } from './site.js';

/** With no graphics card, painting an animation costs more than the work that it stands for. */
export const STILL = { reducedMotion: 'reduce' } as const;

export async function settled(page: Page): Promise<void> {
  await page.locator('#result[aria-busy=false] > *').waitFor({ state: 'attached' });
}

export async function headlineOn(page: Page): Promise<string | null> {
  await settled(page);
  return page.locator('#headline').textContent();
}

/** Drops a file beside the settings, and says what it is if there are tracks already. */
export async function drop(page: Page, file: string, as = 'New tracks'): Promise<void> {
  const isAsked = (await page.locator('.file-names').count()) > 0;
  await dropOn(page.locator('.masthead'), file);
  if (isAsked) await page.locator('dialog button', { hasText: as }).press('Enter');
}

export async function commandOn(page: Page): Promise<string | null> {
  await settled(page);
  return page.locator('#command').textContent();
}

export const fieldOf = (page: Page, setting: string) => page.locator(`[data-setting=${setting}]`);
export const unfold = (page: Page, title: string) =>
  page.locator('details:not([open]) > summary', { hasText: title }).press('Enter');

/** As a hand does it: slowly enough for a redraw, and without following a button that moves. */
export async function clickSlowly(target: Locator): Promise<void> {
  const { x, y, width, height } = await target.evaluate((element) => {
    element.scrollIntoView({ block: 'center' });
    return element.getBoundingClientRect().toJSON();
  });
  await target.page().mouse.click(x + width / 2, y + height / 2, { delay: 100 });
}

export async function enter(page: Page, name: string, text: string): Promise<void> {
  const field = page.getByLabel(name, { exact: true }).and(page.locator('input'));
  await field.fill(text);
  await page.keyboard.press('Enter');
}

/** Presses Tab until the focus is on something whose text, label or id begins so. Counts the presses. */
export async function tabTo(page: Page, name: string, key = 'Tab'): Promise<number> {
  for (let presses = 1; presses < 120; presses++) {
    await page.keyboard.press(key);
    const names = await page.evaluate(() => {
      const { id, textContent, labels } = document.activeElement as HTMLInputElement;
      return [id, textContent, labels?.[0]?.textContent];
    });
    if (names.some((text) => text?.startsWith(name))) return presses;
  }
  throw new Error(`Tab never reaches ${name}.`);
}

/** By keyboard, which unlike a click does not wait for frames to be drawn. */
export async function saved(page: Page, button: string): Promise<Download> {
  await settled(page);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('#result button', { hasText: button }).first().press('Enter'),
  ]);
  return file;
}

export async function downloaded(page: Page, extension: string): Promise<string> {
  const file = await saved(page, ` ${extension}`);
  expect(file.suggestedFilename().endsWith(`-tmtb${extension}`)).toBe(true);
  return readFileSync(await file.path(), 'utf8');
}

/** Runs the command that the page shows, expects the page's answer of it, and returns that. */
export async function answersAsItsCommand(page: Page, folder?: string) {
  await settled(page);
  expect(await page.locator('[role=alert]').allTextContents()).toEqual([]);
  const command = await page.locator('#command').textContent();
  const [shown, printed] = await Promise.all([
    downloaded(page, '.json'),
    inShell(`${command} --json`, folder),
  ]);
  expectAlike(shown, printed, command ?? '');
  return JSON.parse(shown);
}

/** Compares the page's JSON with the command's. */
export function expectAlike(shown: string, printed: string, command?: string): void {
  // Two engines may round their sines differently, and each front end words its own warnings.
  const alike = (key: string, value: unknown): unknown => {
    if (key === 'warnings') return (value as string[]).map(() => expect.any(String));
    // That rounding decides where a search stops, within the centimetre that counts as exact.
    if (key === 'lowerBound')
      return expect.toSatisfy((own) => Math.abs(own - Number(value)) <= 0.01);
    return typeof value === 'number' ? expect.closeTo(value, 6) : value;
  };
  expect(JSON.parse(shown), command).toEqual(JSON.parse(printed, alike));
}

/** Lanes from x = 0 to 100, at these heights. */
export function lanes(heights: Record<string, number>): string {
  const rows = Object.entries(heights).flatMap(([id, y]) => [`${id},0,${y}`, `${id},100,${y}`]);
  return ['id,x,y', ...rows].join('\n');
}

/** Once the page is idle, since a change during a search costs a new worker. */
export async function toggle(page: Page, id: string): Promise<void> {
  await settled(page);
  await page.getByLabel(new RegExp(`^${id}\\d+ fix`)).press('Space');
}
