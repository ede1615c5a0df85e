import type { Layer } from '@tmtb/draw';
import { readShapes } from '@tmtb/io';
import type { Option } from '../options/option.js';
import { FILES } from '../options/values.js';
import { shapeOptionsIn, type Frame } from './frame.js';
import { openFiles, type Open } from './open.js';

/** `--layer`. It changes no answer, so it is not in the library's table of options. */
export const LAYER = {
  key: 'layer',
  label: 'Background layers',
  help: "draw this file's shapes under the tracks",
  value: FILES,
} as const satisfies Omit<Option, 'key' | 'group'> & { key: string };

/** Reads shapes to draw under the tracks, in their coordinates. A layer is named after its file. */
export function readLayers(files: readonly string[], frame: Frame, open: Open): Promise<Layer[]> {
  const layers = openFiles(files, open).map(async (source) => {
    const file = source.name.replace(/^.*[\\/](?=.)/s, '');
    const { geojson, warnings } = await readShapes(source, shapeOptionsIn(frame));
    // A map is made to be passed on, so it gives away no folder.
    const notes = warnings.map((text) => text.replaceAll(source.name, () => file));
    return { name: file.replace(/(?<=.)\.[a-z]+$/i, ''), geojson, notes };
  });
  return Promise.all(layers);
}
