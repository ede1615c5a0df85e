import type * as Draw from '@tmtb/draw';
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
import { answerJson } from './json.js';

/** What a file may show beside the result. */
export interface Extras extends Draw.SceneOptions {
  readonly files: readonly FileRead[];
}

export interface FileKind<Answer = Explanation> {
  readonly extension: string;
  readonly title: string;
  readonly drawn?: boolean;
  /** Whether it has no place for planar coordinates. */
  readonly needsEarth?: boolean;
  /** It would be empty unless one of these options is given. */
  readonly needsOneOf?: readonly OptionKey[];
  readonly write: (result: Answer, extras: Extras) => Contents | Promise<Contents>;
}

export type Contents = string | Uint8Array<ArrayBuffer>;

/**
 * The files that the command's `-o` writes of one kind of answer, and that the page offers. The
 * code for drawings and for GeoPackage loads only when one is written.
 *
 * @param forVisits The options that make the answer list visits. Left out, it always lists them.
 */
export function fileKinds<Answer extends AnyAnswer>(
  sceneOf: (draw: typeof Draw, result: Answer, options: Draw.SceneOptions) => Draw.Scene,
  json: (result: Answer, extras: Extras) => string,
  forVisits?: readonly OptionKey[],
): FileKind<Answer>[] {
  const drawing = (how: 'htmlReport' | 'svgFigure') => async (result: Answer, extras: Extras) => {
    const draw = await import('@tmtb/draw');
    const scene = sceneOf(draw, result, { ...extras, shading: how === 'htmlReport' });
    return draw[how](await draw.withFineCoast(scene));
  };
  const geoPackage = async (result: Answer): Promise<Contents> =>
    (await import('./geopackage.js')).resultGeoPackage(result);
  return [
    { extension: '.html', title: 'Map report', drawn: true, write: drawing('htmlReport') },
    { extension: '.svg', title: 'Figure', drawn: true, write: drawing('svgFigure') },
    { extension: '.gpkg', title: 'For GIS', write: geoPackage },
    { extension: '.geojson', title: 'For web maps', write: resultGeoJson },
    { extension: '.kml', title: 'For Google Earth', needsEarth: true, write: resultKml },
    { extension: '.csv', title: 'Touches', write: touchesCsv },
    { extension: '.sites.csv', title: 'Sites', write: sitesCsv },
    { extension: '.visits.csv', title: 'Visits', needsOneOf: forVisits, write: visitsCsv },
    { extension: '.json', title: 'Whole answer', write: json },
  ];
}

/** Whether these options ask for something that the file holds. */
export function isAskedFor(
  { needsOneOf }: Pick<FileKind, 'needsOneOf'>,
  options: Partial<Record<OptionKey, unknown>>,
): boolean {
  return needsOneOf?.some((key) => options[key] !== undefined) ?? true;
}

export const FILE_KINDS = fileKinds<Explanation>(
  (draw, result, extras) => draw.sceneOf(result, extras),
  resultJson,
  ['reach', 'at', 'stay', 'together'],
);

export interface Worded {
  readonly report: { readonly warnings: readonly Text[] };
}

/** The result with its warnings in the terms of a front end. */
export function respelled<Answer extends Worded>(result: Answer, speller: Speller): Answer {
  return { ...result, warnings: result.report.warnings.map((text) => spell(text, speller)) };
}

/** The whole answer, as `tmtb --json` prints it. The fields of a new question come by themselves. */
function resultJson(result: Explanation, { files }: Extras): string {
  const { tracks, dropped, emptied, touches, warnings, ...rest } = result;
  return answerJson({
    ...withIsoMeeting(rest),
    sites: rest.sites?.map(withIsoMeeting),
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
