import type { Layer } from '@tmtb/draw';
import type { Source } from '@tmtb/io';
import type { Option } from '../options/option.js';
import { FILES } from '../options/values.js';
import { readGeoJson, type Frame } from './areas.js';

/** `--layer`. It changes no answer, so it is not in the library's table of options. */
export const LAYER = {
  key: 'layer',
  label: 'Background layers',
  help: 'draw this GeoJSON under the tracks',
  value: FILES,
} as const satisfies Omit<Option, 'key' | 'group'> & { key: string };

/** Reads GeoJSON to draw under the tracks, in their coordinates. It is named after its file. */
export async function readLayer(source: Source, frame: Frame): Promise<Layer> {
  const name = source.name.replace(/^.*[\\/]/s, '').replace(/\.(geo)?json$/i, '');
  const complaint =
    'a layer must be GeoJSON with points, lines or polygons. This holds none, or it is cut short. Export it as GeoJSON.';
  return {
    name,
    geojson: await readGeoJson(source, frame, source.name, complaint, /"coordinates"\s*:/),
  };
}
