import { prose, type Message } from '@tmtb/geom/internal';
import { readTracks, type Reading } from '@tmtb/io';
import { OPTIONS } from '../options/table.js';
import { option, type Circle, type OptionKey, type SolveOptions } from '../options/types.js';
import { locateCircle, readArea } from './areas.js';
import { readKnownPlaces } from './known-places.js';
import { withoutChoice, withWindow, type Open, type ReadFlags } from './read-input.js';

/** The library's options as a front end takes them: some with the names of files. */
export interface QuestionFlags
  extends ReadFlags, Omit<SolveOptions, 'at' | 'avoid' | 'within' | 'controls'> {
  readonly at?: readonly (readonly number[] | string)[];
  readonly avoid?: readonly (Circle | string)[];
  readonly within?: readonly string[];
  readonly controls?: readonly string[];
}

export function filesNamedBy(flags: Partial<Record<OptionKey | 'onlyFrom', unknown>>): string[] {
  const values = OPTIONS.filter(({ value }) => value?.namesFile).flatMap(({ key }) => flags[key]);
  return values.concat(flags.onlyFrom).filter((value) => typeof value === 'string');
}

/** The options that name files, with the files read. */
export async function readNamedFiles(
  flags: QuestionFlags,
  { geographic }: Reading,
  open: Open,
): Promise<{ options: SolveOptions; messages: Message[] }> {
  const controls =
    flags.controls && (await readTracks(open(flags.controls), withWindow(withoutChoice(flags))));
  const frame = { geographic, crs: flags.crs };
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
  const ofControls = controls?.messages.map((text) => prose`${option('controls')}: ${text}`) ?? [];
  return {
    options: { at: known?.places, avoid, within, controls: controls?.tracks },
    messages: [...ofControls, ...(known?.messages ?? [])],
  };
}
