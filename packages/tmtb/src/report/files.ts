import type { SceneOptions } from '@tmtb/draw';
import { isoTime, sizeOf, spell, type Speller, type Text, type Visit } from '@tmtb/geom/internal';
import type { FileRead } from '@tmtb/io';
import {
  resultGeoJson,
  resultKml,
  sitesCsv,
  touchesCsv,
  visitsCsv,
  type AnyAnswer,
} from '@tmtb/io/write';
import type { OptionKey } from '../options/types.js';
import type { Explanation, Findings } from '../solution.js';
import { drawnKinds } from './drawings.js';
import { answerJson } from './json.js';

/** What a file may show beside the result. */
export interface Extras extends SceneOptions {
  readonly files: readonly FileRead[];
}

export interface FileKind<Answer = Explanation> {
  readonly extension: string;
  readonly title: string;
  readonly drawn?: boolean;
  /** Whether it has no place for planar coordinates. */
  readonly needsEarth?: boolean;
  /** The options without one of which it would be empty. */
  readonly needsOneOf?: readonly OptionKey[];
  readonly write: (result: Answer, extras: Extras) => Contents | Promise<Contents>;
}

export type Contents = string | Uint8Array<ArrayBuffer>;

/** The data files of any answer. `forVisits` are the options that make it list visits, if it takes any. */
export function dataKinds(forVisits?: readonly OptionKey[]): FileKind<AnyAnswer>[] {
  const geoPackage = async (result: AnyAnswer): Promise<Contents> =>
    (await import('./geopackage.js')).resultGeoPackage(result);
  return [
    { extension: '.gpkg', title: 'For GIS', write: geoPackage },
    { extension: '.geojson', title: 'For web maps', write: resultGeoJson },
    { extension: '.kml', title: 'For Google Earth', needsEarth: true, write: resultKml },
    { extension: '.csv', title: 'Touches', write: touchesCsv },
    { extension: '.sites.csv', title: 'Sites', write: sitesCsv },
    { extension: '.visits.csv', title: 'Visits', needsOneOf: forVisits, write: visitsCsv },
  ];
}

/** Whether these options ask for something that the file holds. */
export function isAskedFor(
  { needsOneOf }: Pick<FileKind, 'needsOneOf'>,
  options: Partial<Record<OptionKey, unknown>>,
): boolean {
  return needsOneOf?.some((key) => options[key] !== undefined) ?? true;
}

/** The files that the command's `-o` writes, and that the page offers. */
export const FILE_KINDS: readonly FileKind[] = [
  ...drawnKinds<Explanation>((draw, result, extras) => draw.sceneOf(result, extras)),
  ...dataKinds(['reach', 'at', 'stay', 'together']),
  {
    extension: '.json',
    title: 'Whole answer',
    write: (result, { files }) => resultJson(result, files),
  },
];

/** The result with its warnings in the terms of a front end. */
export function respelled<Answer extends { report: { warnings: readonly Text[] } }>(
  result: Answer,
  speller: Speller,
): Answer {
  return { ...result, warnings: result.report.warnings.map((text) => spell(text, speller)) };
}

/** Fields that the JSON has elsewhere, or that only a program in the same process could use. */
const LEFT_OUT: readonly (keyof Explanation)[] = [
  'skipped',
  'basis',
  'sausage',
  'window',
  'places',
  'known',
  'controlTracks',
  'report',
];

/** The whole answer, as `tmtb --json` prints it. The fields of a new question come by themselves. */
export function resultJson(result: Explanation, files: readonly FileRead[]): string {
  const { tracks, dropped, emptied, touches, warnings, ...rest } = result;
  return answerJson({
    ...withIsoMeeting(rest),
    sites: rest.sites?.map(withIsoMeeting),
    ...Object.fromEntries(LEFT_OUT.map((field) => [field, undefined])),
    input: { ...sizeOf(tracks), dropped, emptied, columns: files.map(({ columns }) => columns) },
    touches: touches.map(({ time, gap = null, visits, countingVisit, ...touch }) => ({
      ...touch,
      time: isoTime(time) ?? null,
      gap,
      visits: visits?.map(isoVisit),
      countingVisit: countingVisit && isoVisit(countingVisit),
    })),
    warnings,
  });
}

function isoVisit({ enter, leave, fixes }: Visit): object {
  return { enter: isoTime(enter) ?? null, leave: isoTime(leave) ?? null, fixes };
}

function withIsoMeeting(ball: Findings): object {
  const { meeting } = ball;
  return { ...ball, meeting: meeting && { from: isoTime(meeting.from), to: isoTime(meeting.to) } };
}
