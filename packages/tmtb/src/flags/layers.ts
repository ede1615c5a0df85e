import type { Layer } from '@tmtb/draw';
import { InputError, inputError, prose } from '@tmtb/geom/internal';
import type { Source } from '@tmtb/io';
import { readText } from '@tmtb/io/internal';
import type { GeoJson } from '@tmtb/io/geojson';
import type { Option } from '../options/option.js';
import { FILES } from '../options/values.js';
import { projectionOf, type Frame } from './areas.js';

/** It is no row of the table of options, since it changes no answer. */
export const LAYER = {
  key: 'layer',
  label: 'Background layers',
  help: 'draw this GeoJSON under the tracks',
  value: FILES,
} as const satisfies Omit<Option, 'key' | 'group'> & { key: string };

/** Reads GeoJSON to draw under the tracks, in their coordinates. It is named after its file. */
export async function readLayer(source: Source, frame: Frame): Promise<Layer> {
  const file = source.name;
  const text = await readText(source);
  const name = file.replace(/^.*[\\/]/s, '').replace(/\.(geo)?json$/i, '');
  try {
    const geojson = JSON.parse(text) as GeoJson | null;
    if (typeof geojson?.type !== 'string' || !/"coordinates"\s*:/.test(text))
      throw new SyntaxError();
    const projection = frame.geographic && (await projectionOf(geojson, frame));
    if (!projection) return { name, geojson };
    const project = (value: unknown): unknown => {
      if (!Array.isArray(value)) return value;
      const [x, y] = value as unknown[];
      const isPosition = typeof x === 'number' && typeof y === 'number';
      return isPosition ? projection.toLonLat(x, y) : value.map(project);
    };
    const reviver = (key: string, value: unknown): unknown =>
      key === 'coordinates' ? project(value) : value;
    return { name, geojson: JSON.parse(text, reviver) };
  } catch (error) {
    if (error instanceof InputError)
      throw inputError(error.code, prose`${file}: ${error.parts}`, { file });
    if (!(error instanceof SyntaxError)) throw error;
    throw inputError(
      'BAD_FILE',
      `${file}: a layer must be GeoJSON with points, lines or polygons. This holds none, or it is cut short. Export it as GeoJSON.`,
      { file },
    );
  }
}
