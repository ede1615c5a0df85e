// Playwright drives only its own build of Firefox, so these use Puppeteer. `.ci/run` runs them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launch, type Browser, type Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { expectAlike, lanes } from './finder.js';
import { inShell, useFiles, useSite } from './site.js';

const PATIENT = { timeout: 60_000 };

describe('the pages in Firefox', () => {
  const url = useSite();
  const file = useFiles();
  const errors: unknown[] = [];
  let browser: Browser;
  let page: Page;
  let folder: string;

  beforeAll(async () => {
    folder = dirname(file('empty', ''));
    browser = await launch({
      browser: 'firefox',
      executablePath: '/usr/bin/firefox-esr',
      defaultViewport: { width: 1280, height: 900 },
      extraPrefsFirefox: {
        'browser.download.dir': folder,
        'browser.download.folderList': 2,
        'browser.download.alwaysOpenPanel': false,
        // No name resolves, so not even the browser's own services get out.
        'network.dns.disabled': true,
        'ui.prefersReducedMotion': 1,
      },
      ...PATIENT,
    });
    page = await browser.newPage();
    page.setDefaultTimeout(PATIENT.timeout);
    page.on('pageerror', (error) => errors.push(error));
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  const textOf = (selector: string) =>
    page.evaluate((one) => document.querySelector(one)?.textContent, selector);
  const shows = (selector: string) => expect.poll(() => textOf(selector), PATIENT);
  const click = (selector: string) => page.locator(selector).click();

  async function downloaded(stem: string, extension: string): Promise<string> {
    await click(`.downloads button ::-p-text(${extension})`);
    const path = join(folder, `${stem}-tmtb${extension}`);
    const contents = (): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');
    await expect.poll(contents, PATIENT).not.toBe('');
    return contents();
  }

  /** The command is read after the download, which waits for the latest answer. */
  async function expectAnswerOfCommand(stem: string): Promise<void> {
    const shown = await downloaded(stem, '.json');
    expectAlike(shown, await inShell(`${await textOf('#command')} --json`, folder));
  }

  it('reads a chosen file, and downloads the answer to what was just typed', async () => {
    await page.goto(url('index.html'));
    const path = file('lanes.csv.gz', gzipSync(lanes({ a: 0, b: 4, c: 50 })));
    await (await page.waitForSelector('.files input'))?.uploadFile(path);
    await shows('#headline').toMatch(/^Radius 25\b/);
    await click('#setting-skip');
    await page.keyboard.type('1');
    await expectAnswerOfCommand('lanes');
    expect(await textOf('#headline')).toMatch(/^Radius 2\b/);
    expect(await downloaded('lanes', '.svg')).toContain('<svg');
    expect(await page.$('.map canvas')).not.toBeNull();
  });

  it('asks what a dropped file is, and undoes it', async () => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['a\nc\n'], 'ids.txt'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
    await click('dialog ::-p-text(List of ids)');
    await shows('#ticked').toBe('2 of 3 tracks');
    await click('.status ::-p-text(Undo)');
    await shows('#command').toBe('tmtb lanes.csv.gz --skip 1');
  });

  it.each([
    ['Cases against controls', 'router'],
    ['Where the source may be', 'outbreak'],
    ['Sites for a fleet', 'chargers'],
  ])('answers "%s" as the command does', async (question, example) => {
    await click(`.goals ::-p-text(${question})`);
    await click('::-p-text(Load the example)');
    await shows('#command').toContain(`tmtb example ${example}`);
    await expectAnswerOfCommand(`simulated-${example}`);
  });

  it('draws in the playground, and has the drawing after Back', async () => {
    await page.goto(url('playground.html'));
    await page.select('select', 'empty');
    for (const y of [400, 500]) {
      await click('::-p-text(Draw a track)');
      await page.mouse.click(200, y);
      await page.mouse.click(400, y, { count: 2 });
    }
    await shows('.readout[aria-busy=false] #radius').toMatch(/[1-9]/);
    const radius = await textOf('#radius');
    await page.goto(url('index.html'));
    await page.evaluate(() => history.back());
    await page.waitForSelector('#radius');
    await shows('#radius').toBe(radius);
    expect((await page.$$('.fix')).length).toBe(4);
    expect(await page.$eval('select', ({ value }) => value)).toBe('empty');
  });
});
