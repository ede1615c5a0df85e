import { prose, type Message } from '@tmtb/core/internal';
import { readAreas, readTracks, type Reading } from '@tmtb/io';
import type { GeoJson } from '@tmtb/io/geojson';
import type { Option } from '../options/option.js';
import {
  option,
  type Circle,
  type Given,
  type OwnOptions,
  type SolveOptions,
} from '../options/types.js';
import { forOption, locatePoint, shapeOptionsIn, type Frame } from './frame.js';
import { readKnownPlaces, type ReadPlace } from './known-places.js';
import { openEach, type Open } from './open.js';
import { withoutChoice, withWindow, type ReadFlags } from './read-input.js';

/** The library's options as a front end takes them: some with the names of files. */
export interface QuestionFlags
  extends
    ReadFlags,
    Omit<SolveOptions, 'at' | 'avoid' | 'within' | 'controls' | 'attributes'>,
    Partial<Pick<OwnOptions, 'group' | 'strata' | 'seed'>> {
  readonly attributes?: string;
  readonly at?: readonly (readonly number[] | string)[];
  readonly existing?: QuestionFlags['at'];
  readonly avoid?: readonly (Circle | string)[];
  readonly within?: readonly string[];
  readonly controls?: readonly string[];
}

export function filesNamedBy(flags: Given, heeded: readonly Option[]): string[] {
  const values = heeded.filter(({ value }) => value?.namesFile).flatMap(({ key }) => flags[key]);
  return values.filter((value) => typeof value === 'string');
}

/**
 * The options that name files, with the files read.
 *
 * @param how The flags that say how tracks are read.
 */
export async function readNamedFiles(
  flags: QuestionFlags,
  how: QuestionFlags,
  { geographic }: Reading,
  open: Open,
): Promise<{ options: Given; places: ReadPlace[]; messages: Message[] }> {
  const controls =
    flags.controls && (await readTracks(open(flags.controls), withWindow(withoutChoice(how))));
  const messages = controls?.messages.map((text) => prose`${option('controls')}: ${text}`) ?? [];
  const frame = { geographic, crs: how.crs, encoding: how.encoding };
  const avoid = flags.avoid && (await readLimits(flags.avoid, 'avoid', frame, open, messages));
  const within = flags.within && (await readLimits(flags.within, 'within', frame, open, messages));
  const at = flags.at && (await readKnownPlaces(flags.at, 'at', frame, open, messages));
  const existing =
    flags.existing && (await readKnownPlaces(flags.existing, 'existing', frame, open, messages));
  return {
    options: { at, existing, avoid, within, controls: controls?.tracks },
    places: [...(at ?? []), ...(existing ?? [])],
    messages,
  };
}

/** The circles that were typed, and the polygons of each file. */
async function readLimits(
  given: readonly (Circle | string)[],
  key: 'avoid' | 'within',
  frame: Frame,
  open: Open,
  messages: Message[],
): Promise<(Circle | GeoJson)[]> {
  const limits: (Circle | GeoJson)[] = [];
  for (const one of openEach(given, open)) {
    limits.push(
      one.source
        ? (await forOption(key, readAreas(one.source, shapeOptionsIn(frame)), messages)).geojson
        : { ...one.typed, center: await locatePoint(one.typed.center, frame) },
    );
  }
  return limits;
}
