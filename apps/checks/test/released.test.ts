// `--update` rewrites the snapshots whatever has changed. This compares them with the released ones.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../../scripts/pnpm.js';
import { ts } from './typescript.js';

/** Add each commit that is released. */
const RELEASES = ['87fc75d', 'b2a3703'];
const FOLDER = 'apps/checks/promises';

const git = (...args) => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
const present = (file) => readFileSync(join(ROOT, FOLDER, file), 'utf8');

/** Each line under its heading. A flag counts once more for each of its choices, which may grow. */
function entriesOf(text: string): string[] {
  let heading = '';
  return text.split('\n').flatMap((line) => {
    if (!line.startsWith(' ')) return [(heading = line)];
    const [entry, ...choices] = line.split(/ (?=")/);
    return ['', ...choices].map((choice) => `${heading}: ${entry} ${choice}`);
  });
}

/** What the older declarations have that the newer ones lack, or have changed so as to break a caller. */
function breaksBetween(older: string, newer: string): string[] {
  const wrapped = (name, text) =>
    `declare namespace ${name} {\n${text.replace(/^declare /gm, '').replace(/^opaque (\w+)/gm, 'type $1 = any;')}}\n`;
  const source = wrapped('Older', older) + wrapped('Newer', newer);
  const options = { strict: true, lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === 'both.d.ts' ? source : readFile(name));
  const program = ts.createProgram(['both.d.ts'], options, host);
  const checker = program.getTypeChecker();
  const [before, after] = program
    .getSourceFile('both.d.ts')
    .statements.map(({ name }) => checker.getSymbolAtLocation(name).exports);
  const keysOf = (symbol) =>
    checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name);
  const callsOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures();
  // A program gets these from tmtb, so they may gain members that a function then needs.
  const made = new Set([...before.values()].flatMap(callsOf).map((call) => call.getReturnType()));
  const serves = (now, old) =>
    checker.isTypeAssignableTo(now.getReturnType(), old.getReturnType()) &&
    now.minArgumentCount <= old.minArgumentCount &&
    old.parameters.every((_, i) => {
      const given = old.getTypeParameterAtPosition(i);
      return (
        made.has(given) || checker.isTypeAssignableTo(given, now.getTypeParameterAtPosition(i))
      );
    });
  const isKept = (now, old) =>
    checker.isTypeAssignableTo(checker.getTypeOfSymbol(now), checker.getTypeOfSymbol(old)) ||
    (callsOf(old).length === 1 && callsOf(now).some((call) => serves(call, callsOf(old)[0])));
  return [...before].flatMap(([name, old]) => {
    const now = after.get(name);
    if (!now || (old.flags & ts.SymbolFlags.Value && !isKept(now, old))) return [name];
    const keys = old.flags & ts.SymbolFlags.Interface ? keysOf(old) : [];
    return keys.flatMap((key) => (keysOf(now).includes(key) ? [] : `${name}.${key}`));
  });
}

test('a lost member, a narrowed argument and a lost result all count as breaks', () => {
  const older =
    'interface A { a?: 1; b?: 1 }\nfunction f(x: 1 | 2): void;\nfunction g(): { y: 1 };\n';
  const newer = 'interface A { a?: 1; c?: 1 }\nfunction f(x: 1): void;\nfunction g(): {};\n';
  expect(breaksBetween(older, newer).sort()).toEqual(['A.b', 'f', 'g']);
});

// A download of the sources has no history. A clone must have all of it.
describe.skipIf(!readdirSync(ROOT).includes('.git')).each(RELEASES)('release %s', (commit) => {
  test('has nothing that is missing now', () => {
    for (const file of git('ls-tree', '--name-only', `${commit}:${FOLDER}`).trim().split('\n')) {
      const released = git('show', `${commit}:${FOLDER}/${file}`);
      const kept = new Set(entriesOf(present(file)));
      const lost =
        file === 'types.txt'
          ? breaksBetween(released, present(file))
          : entriesOf(released).filter((entry) => !kept.has(entry));
      expect(lost, file).toEqual([]);
    }
  });
});
