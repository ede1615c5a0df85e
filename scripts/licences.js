// A bundle that holds other people's code must carry their licences.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** @type {(folder: string) => string} */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * Writes LICENCES.txt beside the bundle.
 * @type {import('esbuild').Plugin}
 */
export const licences = {
  name: 'licences',
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    const { absWorkingDir = '.', outdir = '.' } = initialOptions;
    onEnd(({ metafile }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
        (path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/)?.[0] ?? [],
      );
      const notices = [...new Set(folders)]
        .sort()
        .map((path) => noticeOf(resolve(absWorkingDir, path)));
      const target = resolve(absWorkingDir, outdir);
      mkdirSync(target, { recursive: true });
      writeFileSync(join(target, 'LICENCES.txt'), `${notices.join(`\n\n${'-'.repeat(72)}\n\n`)}\n`);
    });
  },
};
