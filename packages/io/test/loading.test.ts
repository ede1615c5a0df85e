import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const SOURCE = new URL('../src/', import.meta.url);

/** The modules and packages that importing a module loads at once. */
function loadedBy(module: URL, found = new Set<string>()): Set<string> {
  const imports = readFileSync(module, 'utf8').matchAll(
    /^(?:import|export) (?!type )[^;'=]*? from '(.*)';/gm,
  );
  for (const [, specifier] of imports) {
    const own = specifier.startsWith('.')
      ? new URL(specifier.replace(/js$/, 'ts'), module)
      : undefined;
    const name = own?.href.slice(SOURCE.href.length) ?? specifier;
    if (found.has(name)) continue;
    found.add(name);
    if (own) loadedBy(own, found);
  }
  return found;
}

describe('importing', () => {
  it.each(['index.ts', 'geojson.ts'])('%s loads no library and no heavy reader', (entry) => {
    const loaded = [...loadedBy(new URL(entry, SOURCE))];
    expect(loaded.filter((name) => !/\.ts$|^@tmtb\//.test(name))).toEqual([]);
    expect(
      loaded.filter((name) => /^(devices|xml|xlsx|json|parquet|shapefile)\//.test(name)),
    ).toEqual([]);
    expect(loaded).toContain('tracks/collector.ts');
  });

  it('geojson.ts loads no file format', () => {
    const loaded = [...loadedBy(new URL('geojson.ts', SOURCE))];
    expect(loaded.filter((name) => /^(formats|bytes|delimited|table|crs)\//.test(name))).toEqual(
      [],
    );
  });
});
