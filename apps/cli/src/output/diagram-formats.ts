import type { Reading } from '@tmtb/io';
import { explain, type VoronoiGeoJson } from 'tmtb';
import { printable } from '../printable.js';
import { drawingFormats } from './drawings.js';
import type { Formats } from './targets.js';

interface Diagram {
  readonly reading: Reading;
  readonly collection: VoronoiGeoJson;
  readonly title: string;
}

export function diagramGeoJson({ collection }: Diagram): string {
  return `${printable(JSON.stringify(collection))}\n`;
}

/** What `tmtb voronoi -o` writes. A drawing shows the tracks and their ball too. */
export const DIAGRAM_FORMATS: Formats<Diagram> = {
  '.geojson': diagramGeoJson,
  '.json': diagramGeoJson,
  ...drawingFormats(({ reading: { tracks, geographic, warnings }, collection, title }: Diagram) => [
    explain(tracks, { geographic }),
    { title, warnings, diagram: collection },
  ]),
};
