import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser, BrowserContextOptions, BrowserType, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe } from 'vitest';

// To import CommonJS, Node would first scan its megabytes for exports.
const { chromium } = createRequire(import.meta.url)('playwright-core') as { chromium: BrowserType };

/** The shell has no interface of its own to start, and takes about half the work. */
const CHROMIUM = ['/usr/bin/chromium-headless-shell', '/usr/bin/chromium'].find(existsSync);
/** A second line of defence: no name resolves, so not even the browser's own services get out. */
const OFFLINE = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1';
/** Chromium heeds only the last such list, so this repeats what matters of Playwright's. */
const DISABLED_FEATURES = [
  // These load two pages of their own for every window, which nearly doubles a short test.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];
/** Emulating a graphics card costs more than painting without one. */
const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer'];
/** Milliseconds. Only a guard against hanging, which a loaded machine must not trip. */
const PATIENCE = 90_000;

export interface Visit {
  readonly page: Page;
  /** What the page threw, and the errors on its console. */
  readonly errors: string[];
  /** What it asked of other origins. None of that was sent. */
  readonly outside: string[];
}

export type Open = (url: string, options?: BrowserContextOptions) => Promise<Visit>;

/**
 * A suite that opens pages in Debian's Chromium. Where there is none, it is skipped with a notice.
 *
 * `open` gives a fresh page. `reuse` gives every test the same one, as the last test left it.
 * `reload` loads an address into that same one, which costs half as much as a fresh page.
 */
export function describeInBrowser(
  name: string,
  suite: (open: Open, reuse: Open, reload: (url: string) => Promise<Visit>) => void,
): void {
  if (!CHROMIUM) {
    process.stderr.write(
      `Skipping the browser tests of "${name}": there is no Chromium. Run: apt-get install chromium-headless-shell\n`,
    );
  }
  describe.skipIf(!CHROMIUM)(name, () => {
    let browser: Browser;
    let kept: Visit | undefined;
    beforeAll(async () => {
      const args = [OFFLINE, ...NO_GPU, `--disable-features=${DISABLED_FEATURES.join()}`];
      browser = await chromium.launch({ executablePath: CHROMIUM, args });
    }, 120_000);
    afterEach(() => {
      if (kept) kept.errors.length = kept.outside.length = 0;
      const others = browser.contexts().filter((context) => context !== kept?.page.context());
      return Promise.all(others.map((context) => context.close()));
    }, 60_000);
    afterAll(() => browser.close(), 60_000);
    suite(
      (url, options) => visit(browser, url, options),
      async (url, options) => (kept ??= await visit(browser, url, options)),
      async (url) => {
        await kept?.page.goto(url);
        return (kept ??= await visit(browser, url));
      },
    );
  });
}

async function visit(
  browser: Browser,
  url: string,
  options?: BrowserContextOptions,
): Promise<Visit> {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(PATIENCE);
  const errors: string[] = [];
  const outside: string[] = [];
  const { protocol, host } = new URL(url);
  await context.route(
    (asked) =>
      asked.protocol.startsWith('http') && (asked.protocol !== protocol || asked.host !== host),
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  await page.goto(url);
  return { page, errors, outside };
}
