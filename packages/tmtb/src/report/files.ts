import {
  spell,
  tablesWithoutTracks,
  type Answer,
  type Speller,
  type Tables,
} from '@tmtb/core/internal';
import type { Scene, SceneOptions } from '@tmtb/draw';
import {
  asGeoJson,
  asGeoTiff,
  asKml,
  sitesAsCsv,
  touchesAsCsv,
  visitsAsCsv,
} from '@tmtb/io/write-internal';
import type { Command } from '../commands/command.js';
import type { Given } from '../options/types.js';
import { answerJson } from './json.js';
import { withSiteVisits } from './visits.js';

/** What a file may show beside the answer. */
export interface Extras extends SceneOptions {
  readonly warnings: readonly string[];
}

export type Contents = string | Uint8Array<ArrayBuffer>;

export interface FileKind {
  readonly extension: string;
  readonly title: string;
  readonly drawn?: boolean;
  /** Whether it has no place for planar coordinates. */
  readonly needsEarth?: boolean;
  /** Whether it lists tracks even with `hideTracks`. */
  readonly listsTracks?: boolean;
  readonly needsVisits?: boolean;
  readonly needsSurface?: boolean;
  readonly write: (answer: Answer, extras: Extras) => Contents | Promise<Contents>;
}

/** The files that the command's `-o` writes, and that the page offers. */
// prettier-ignore
export const FILE_KINDS: readonly FileKind[] = [
  { extension: '.html', title: 'Map report', drawn: true,
    write: async (answer, extras) => (await import('@tmtb/draw')).htmlReport(await sceneFor(answer, extras)) },
  { extension: '.svg', title: 'Figure', drawn: true,
    write: async (answer, extras) => (await import('@tmtb/draw')).svgFigure(await sceneFor(answer, { ...extras, shading: false })) },
  { extension: '.gpkg', title: 'For GIS', write: async (...all) => (await import('./geopackage.js')).geoPackageOf(mapped(...all)) },
  { extension: '.geojson', title: 'For web maps', write: (...all) => asGeoJson(mapped(...all)) },
  { extension: '.kml', title: 'For Google Earth', needsEarth: true, write: (...all) => asKml(mapped(...all)) },
  { extension: '.tif', title: 'Surface, for GIS', needsSurface: true, write: ({ tables }) => asGeoTiff(tables) },
  { extension: '.csv', title: 'Touches', listsTracks: true, write: ({ tables }) => touchesAsCsv(tables) },
  { extension: '.sites.csv', title: 'Sites', write: (...all) => sitesAsCsv(mapped(...all)) },
  { extension: '.visits.csv', title: 'Visits', listsTracks: true, needsVisits: true, write: ({ tables }) => visitsAsCsv(withSiteVisits(tables)) },
  { extension: '.json', title: 'Whole answer', listsTracks: true, write: answerJson },
];

function mapped({ tables }: Answer, { hideTracks }: Extras): Tables {
  return hideTracks ? tablesWithoutTracks(tables) : tables;
}

/** The code for drawings loads only when one is made. */
export async function sceneFor({ picture }: Answer, extras: Extras): Promise<Scene> {
  const { sceneOfPicture, withFineCoast } = await import('@tmtb/draw/internal');
  return withFineCoast(sceneOfPicture(picture, extras));
}

/** Whether these options ask for something that the file holds. */
export function isAskedFor(
  { needsVisits, needsSurface }: FileKind,
  { visitsNeed, hasSurface = false }: Command,
  given: Given,
): boolean {
  if (needsSurface) return hasSurface;
  return !needsVisits || (visitsNeed?.some((key) => given[key] !== undefined) ?? true);
}

/** An answer's warnings in the terms of a front end. */
export function spelledWarnings({ report }: Answer, speller: Speller): string[] {
  return report.warnings.map((text) => spell(text, speller));
}
