import type { FileSource, Source } from '../source.js';

/** The other files of a Shapefile, by their lower-case extension. */
export type Companions = Partial<Record<string, FileSource>>;

const SHAPEFILE_PART = /^(.*)\.(shp|dbf|shx|prj|cpg|sbn|sbx|qix|qpj|qmd|fix|shp\.xml)$/is;

/** Gives each .shp the files that belong to it, which then are no sources of their own. */
export function withCompanions(sources: Iterable<Source>): [Source, Companions][] {
  const parts = [...sources].map((source) => {
    const [, stem = '', extension = ''] = SHAPEFILE_PART.exec(source.name) ?? [];
    return { source, stem, extension: extension.toLowerCase() };
  });
  const families = new Map<string, Companions>(
    parts.filter(({ extension }) => extension === 'shp').map(({ stem }) => [stem, {}]),
  );
  return parts.flatMap(({ source, stem, extension }): [Source, Companions][] => {
    const family = families.get(stem);
    if (!family || !extension || !('bytes' in source)) return [[source, {}]];
    if (extension === 'shp') return [[source, family]];
    family[extension] = source;
    return [];
  });
}
