import type { Source } from '../../sources/source.js';
import type { Companions, Member } from '../format.js';

const SHAPEFILE_PART = /^(.*)\.(shp|dbf|shx|prj|cpg|sbn|sbx|qix|qpj|qmd|fix|shp\.xml)$/is;

/** Gives each .shp the files that belong to it, by extension. They are then no sources of their own. */
export function gatherShapefiles(members: Member[]): Member[] {
  const parts = members.map((member) => {
    const [, stem = '', extension = ''] = SHAPEFILE_PART.exec(member.source.name) ?? [];
    return { member, stem, extension: extension.toLowerCase() };
  });
  const families = new Map<string, Companions>(
    parts.filter(({ extension }) => extension === 'shp').map(({ stem }) => [stem, {}]),
  );
  return parts.flatMap(({ member, stem, extension }) => {
    const [{ source }, companions] = [member, families.get(stem)];
    if (!companions || !extension || !('bytes' in source)) return [member];
    if (extension === 'shp') return [{ source, companions }];
    companions[extension] = source;
    return [];
  });
}

/** The same sources, but each .shp is a folder of its own name that holds the files which belong to it. */
export function bundleShapefiles(sources: readonly Source[]): Source[] {
  return gatherShapefiles(sources.map((source) => ({ source }))).map(({ source, companions }) => {
    const parts = Object.values(companions ?? {}).filter((part) => part !== undefined);
    return parts.length > 0 ? { name: source.name, members: [source, ...parts] } : source;
  });
}
