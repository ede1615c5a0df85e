import { prose, type Message } from '@tmtb/core/internal';
import { readTracks, type Reading } from '@tmtb/io';
import type { Option } from '../options/option.js';
import {
  option,
  type Circle,
  type Given,
  type OwnOptions,
  type SolveOptions,
} from '../options/types.js';
import { locateCircle, readArea } from './areas.js';
import { readKnownPlaces } from './known-places.js';
import { withoutChoice, withWindow, type Open, type ReadFlags } from './read-input.js';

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
): Promise<{ options: Given; messages: Message[] }> {
  const controls =
    flags.controls && (await readTracks(open(flags.controls), withWindow(withoutChoice(how))));
  const frame = { geographic, crs: how.crs, encoding: how.encoding };
  const avoided = flags.avoid?.map((place) =>
    typeof place === 'string'
      ? readArea(open([place])[0], 'avoid', frame)
      : locateCircle(place, frame),
  );
  const allowed = flags.within?.map((file) => readArea(open([file])[0], 'within', frame));
  const [avoid, within] = await Promise.all([
    avoided && Promise.all(avoided),
    allowed && Promise.all(allowed),
  ]);
  const known = flags.at && (await readKnownPlaces(flags.at, frame, open));
  const built = flags.existing && (await readKnownPlaces(flags.existing, frame, open, 'existing'));
  const ofControls = controls?.messages.map((text) => prose`${option('controls')}: ${text}`) ?? [];
  return {
    options: {
      at: known?.places,
      existing: built?.places,
      avoid,
      within,
      controls: controls?.tracks,
    },
    messages: [...ofControls, ...(known?.messages ?? []), ...(built?.messages ?? [])],
  };
}
