import type { SausageDrawing } from '@tmtb/core';
import type { Layer } from './layers.js';
import type { DiagramFeatures } from './overlays.js';

/** What any map may show beside its answer. */
export interface MapOptions {
  /** What was solved, such as the names of the files. */
  readonly title?: string;
  /** By default, those of the result. */
  readonly warnings?: readonly string[];
  /** The user's own GeoJSON, bottom first. */
  readonly layers?: readonly Layer[];
  /** Where a map gets street tiles, such as `https://tiles.example.org/{z}/{x}/{y}.png`. */
  readonly tiles?: string;
  /** Whom to credit for those. By default, the server's name. */
  readonly tilesCredit?: string;
  /** Leaves out every track, fix, id and time of one, and the title and warnings, which may name them. */
  readonly hideTracks?: boolean;
  /** Rewrites ids, warnings and findings, to take out what should not be passed on. */
  readonly redact?: (text: string) => string;
}

/** What to draw beside the tracks and the ball. */
export interface SceneOptions extends MapOptions {
  /** Whether to work out the shading, which only maps show. By default true. */
  readonly shading?: boolean;
  /** The `skip` that was asked for. A result of `explain` knows it. */
  readonly skip?: number;
  /** The rest of the question, in phrases such as "from 2024-06-01", in place of the result's own. */
  readonly limits?: readonly string[];
  /** What `voronoiGeoJson` returns. */
  readonly diagram?: DiagramFeatures;
  /** What `sausageDrawing` returns. */
  readonly sausage?: SausageDrawing;
}
