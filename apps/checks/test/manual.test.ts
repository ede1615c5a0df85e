import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { hasBash } from '@tmtb/oracles/platform';
import { afterAll, describe, expect, test } from 'vitest';
import { checkPrinted, examplesIn, readsAs, runExample } from '../../../scripts/examples.js';
import { PUBLISHED } from '../../../scripts/packages.js';
import { ROOT } from '../../../scripts/pnpm.js';
import { findProgram } from './programs.js';
import { Sandbox } from './sandbox.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PUBLISHED.map(({ folder }) => relative(ROOT, join(folder, 'README.md'))),
];

/**
 * `sh` is for installing and building, which .ci/run does itself. CI has no R, and the benchmark's
 * `archive` suite runs the SQL. The others are no programs.
 */
const NOT_RUN = ['sh', 'r', 'sql', 'text', 'mermaid'];

/** Lines that start with `$` are commands, and what follows each is its output, if that is shown. */
async function runTranscript(
  transcript: string,
  run: (line: string) => string | Promise<string>,
): Promise<void> {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.split('\n');
    const [printed, shown] = [await run(command), lines.join('\n').trim()];
    expect(readsAs(printed, shown || '…'), `${command}\n${printed}`).toBe(true);
  }
}

/** The comment after each `print` must be what it prints. */
function runPython(code: string, sandbox: Sandbox, skip: () => void): void {
  // Debian's pandas is for Debian's Python, which may not be the first on the path.
  const python = findProgram(
    ['python3', '/usr/bin/python3'],
    ['-c', 'import pandas'],
    'python3-pandas',
  );
  if (!python) return skip();
  sandbox.write('example.py', code);
  const shown = [...code.matchAll(/^print\(.*\) +# (.*)/gm)].map(([, line]) => `${line}\n`);
  expect(sandbox.run(`${python} example.py`)).toBe(shown.join(''));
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
  test.for(examples)(
    'the example on line $line does what it shows',
    async ({ language, code }, { skip }) => {
      expect(['js', 'python', 'console']).toContain(language);
      if (language !== 'js' && !hasBash) skip();
      // The README's examples start real processes, as does one that needs to be a main thread.
      const isAlone = name === 'README.md' || code.includes('isMainThread');
      if (language === 'python') runPython(code, sandbox, skip);
      else if (language === 'console')
        await runTranscript(code, (line) => (isAlone ? sandbox.run(line) : sandbox.runWarm(line)));
      else if (isAlone) runExample(code, sandbox.folder);
      else checkPrinted(code, await sandbox.importWarm(code));
    },
  );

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
