import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { examplesIn, readsAs, runExample } from '../../../scripts/examples.js';
import { PUBLISHED } from '../../../scripts/packages.js';
import { ROOT } from '../../../scripts/pnpm.js';
import { Sandbox } from './sandbox.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PUBLISHED.map(({ folder }) => relative(ROOT, join(folder, 'README.md'))),
];

/** `sh` is for installing and building, which .ci/run does itself. The others are no programs. */
const NOT_RUN = ['sh', 'text', 'mermaid'];

/** Lines that start with `$` are commands, and what follows each is its output, if that is shown. */
function runTranscript(transcript: string, sandbox: Sandbox): void {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.split('\n');
    const [printed, shown] = [sandbox.run(command), lines.join('\n').trim()];
    expect(readsAs(printed, shown || '…'), `${command}\n${printed}`).toBe(true);
  }
}

function anchorsOf(page: string): string[] {
  const headings = [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)];
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(PAGES)('%s', (name) => {
  const page = join(ROOT, name);
  // A page's examples share a folder, so that one can use the files of those before it.
  const sandbox = new Sandbox();
  afterAll(() => sandbox.remove());

  const examples = examplesIn(page).filter(({ language }) => !NOT_RUN.includes(language));
  test.each(examples)('the example on line $line does what it shows', ({ language, code }) => {
    expect(['js', 'console']).toContain(language);
    if (language === 'js') runExample(code, sandbox.folder);
    else runTranscript(code, sandbox);
  });

  test('no link is broken', () => {
    const links = [
      ...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g),
    ];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
