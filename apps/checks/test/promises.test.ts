// What is in ../promises may grow, but never shrink or change: programs depend on it.
// After an addition, run `vitest run --update` here and review the difference.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REASONS } from '@tmtb/io/internal';
import { COMMANDS } from 'tmtb/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { declarationsFrom, exportsOf, FOREIGN_FILES, keysOf } from './declarations.js';
import { PUBLIC_ENTRIES } from './entries.js';
import { Sandbox } from './sandbox.js';

const promised = (name, lines) =>
  expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../promises/${name}.txt`);

describe('the library', () => {
  const entries = PUBLIC_ENTRIES.map(({ name, types }) => ({ name, exports: exportsOf(types) }));

  test('keeps its exports', async () => {
    const lines = entries.flatMap(({ name, exports }) => [
      name,
      ...exports.map((exported) => `  ${exported.name}`).sort(),
    ]);
    await promised('exports', lines);
  });

  test('keeps their types', async () => {
    const symbols = entries.flatMap(({ exports }) => exports.map(({ symbol }) => symbol));
    await promised('types', declarationsFrom(symbols));
  });

  test("needs no other package's types, which an install from git lacks", () => {
    expect(FOREIGN_FILES).toEqual([]);
  });

  test('has a row in the table of options for each key of its option types, and no other', () => {
    const keys = entries
      .flatMap(({ exports }) => exports)
      .filter(({ name }) =>
        ['SolveOptions', 'ReadOptions', 'CoverOptions', 'ScanOptions', 'LocateOptions'].includes(
          name,
        ),
      )
      .flatMap(({ symbol }) => keysOf(symbol));
    const rows = COMMANDS.flatMap(({ options }) => options.map(({ key }) => key));
    expect([...new Set(rows)].sort()).toEqual([...new Set(keys)].sort());
  });

  test.each(entries)('has a doc comment for each export of $name', ({ exports }) => {
    expect(exports.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
  });
});

/** Every path in a JSON value, with the type that is there. */
function fieldsOf(value, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((member) => fieldsOf(member, `${path}[]`));
  if (value === null || typeof value !== 'object') {
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  }
  return Object.entries(value).flatMap(([key, member]) => fieldsOf(member, `${path}.${key}`));
}

describe('the command', () => {
  const open = () => {
    const sandbox = new Sandbox();
    onTestFinished(() => sandbox.remove());
    return sandbox;
  };

  test('keeps its flags', async () => {
    const sandbox = open();
    const flagsOf = async (command): Promise<string[]> => {
      const help = await sandbox.runWarm(`${command} --help`);
      const flags = [...help.matchAll(/^ {2}((?:-\w, )?-[-\w]+(?: <\S+>)?)(.*(?:\n {3}.*)*)/gm)];
      const listed = help.match(/^Commands:\n((?: .*\n)+)/m)?.[1] ?? '';
      const commands = [...listed.matchAll(/^ {2}(\w+)/gm)].filter(([, name]) => name !== 'help');
      const below = [];
      for (const [, name] of commands) below.push(...(await flagsOf(`${command} ${name}`)));
      return [
        command,
        ...flags
          .map(([, flag, text]) => ['  ' + flag, ...(text.match(/"\w+"/g) ?? [])].join(' '))
          .sort(),
        ...below,
      ];
    };
    await promised('flags', await flagsOf('tmtb'));
  });

  test('keeps the fields of its JSON and its data files', async () => {
    const sandbox = open();
    sandbox.write(
      'a.csv',
      'id,time,lon,lat\na,2024-01-01,1,1\na,2024-01-03,1,2\na,2024-01-04,,\nb,2024-01-01,2,1.5\nc,2024-01-01,0.5,3\nd,2020-01-01,3,3\n',
    );
    sandbox.write('b.csv', 'id,x,y\na,0,0\nb,5,1\nc,1,7\n');
    sandbox.write('pans.csv', 'name,x,y\npan,0,4\n');
    sandbox.write('places.csv', 'name,lon,lat\ndepot,1,1\nyard,2,1.5\n');
    const runs = {
      'tmtb --json': [
        'a.csv --from 2024 --skip 1 --sites 2 --controls a.csv',
        'b.csv --method voronoi',
        'b.csv --crs EPSG:32631 --keep-zeros --sites 2',
      ],
      'tmtb inspect --json': ['a.csv', 'b.csv'],
      'tmtb cover --json': [
        'a.csv --from 2024 --reach 1km --at places.csv --existing places.csv',
        'a.csv --reach 1km --sites 1 --at places.csv',
        'b.csv --sites 2',
      ],
      'tmtb voronoi': ['b.csv'],
      'tmtb scan --json': [
        'a.csv --from 2024 --only a,b --reach 10km --sites 2',
        'b.csv --only a,b --reach 9 --at pans.csv',
      ],
      'tmtb locate --json': ['a.csv --from 2024 --only a,b --reach 50km --at places.csv'],
    };
    const lines = [];
    for (const [command, inputs] of Object.entries(runs)) {
      const fields = [];
      for (const args of inputs)
        fields.push(...fieldsOf(JSON.parse(await sandbox.runWarm(`${command} ${args}`))));
      lines.push(command, ...[...new Set(fields)].sort().map((field) => `  ${field}`));
    }
    await promised('json', lines);

    await sandbox.runWarm('tmtb a.csv -o ball.geojson -o a-touches.csv');
    await sandbox.runWarm('tmtb b.csv -o b-touches.csv');
    const read = (name) => readFileSync(join(sandbox.folder, name), 'utf8');
    const features = JSON.parse(read('ball.geojson')).features.flatMap(({ properties }) =>
      fieldsOf(properties, `geojson ${properties.kind} `),
    );
    const headers = ['a', 'b'].map(
      (name) => `csv ${read(`${name}-touches.csv`).trim().split(/\r?\n/)[0]}`,
    );
    const tables = ['sites.csv', 'visits.csv', 'csv'];
    const asked = {
      tmtb: 'a.csv --from 2024 --reach 200km --at places.csv --controls a.csv --crs EPSG:32631',
      'tmtb scan': 'a.csv --only a,b --reach 200km',
      'tmtb cover': 'a.csv --reach 200km',
    };
    for (const [command, args] of Object.entries(asked)) {
      await sandbox.runWarm(`${command} ${args} ${tables.map((end) => `-o out.${end}`).join(' ')}`);
      for (const end of tables)
        headers.push(`${command} .${end} ${read(`out.${end}`).split('\r\n')[0]}`);
    }
    await promised('files', [...new Set(features), ...headers].sort());
  });

  test('keeps the reasons that are the keys of `dropped`', async () => {
    await promised('reasons', Object.keys(REASONS));
  });
});
