import { htmlReport, svgFigure, type Scene } from '@tmtb/draw';
import { resultJson, type Answer as Written } from '@tmtb/io/internal';
import { resultGeoJson, resultKml, touchesCsv } from '@tmtb/io/write';
import type { Explanation } from 'tmtb';

export interface Answer extends Written {
  readonly ball: Explanation;
  readonly warnings: string[];
  readonly scene: Scene;
}

/** By extension, as for the command's `-o`. */
export const WRITERS = {
  html: ({ scene }) => htmlReport(scene),
  svg: ({ scene }) => svgFigure(scene),
  geojson: ({ ball }) => resultGeoJson(ball),
  kml: ({ ball }) => resultKml(ball),
  csv: ({ ball }) => touchesCsv(ball),
  json: resultJson,
} satisfies Record<string, (answer: Answer) => string>;

export type Extension = keyof typeof WRITERS;
