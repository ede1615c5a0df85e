import { readTracks, type Reading, type ReadOptions, type Source } from '@tmtb/io';
import { InputError, type Circle, type SolveOptions } from 'tmtb';
import { locateCircle, readArea } from './areas.js';

type AsFiles = 'geographic' | 'onProgress' | 'avoid' | 'within' | 'controls';

/** The library's options as the command takes them: with the names of files. */
export interface QuestionFlags extends ReadOptions, Omit<SolveOptions, AsFiles> {
  readonly avoid?: readonly (Circle | string)[];
  readonly within?: readonly string[];
  readonly controls?: readonly string[];
}

/** Reads the files that the flags name. */
export async function readQuestion(
  flags: QuestionFlags,
  cases: Reading,
  open: (files: readonly string[]) => Source[],
): Promise<{ question: SolveOptions; warnings: string[] }> {
  // --only and --where pick the cases, and would leave no controls.
  const controls =
    flags.controls &&
    (await readTracks(open(flags.controls), { ...flags, only: undefined, where: undefined }));
  if (controls && controls.geographic !== cases.geographic) {
    const [degrees, planar] = cases.geographic ? ['tracks', 'controls'] : ['controls', 'tracks'];
    throw new InputError(
      `--controls: the ${degrees} are in longitude and latitude, but the ${planar} are planar. Give both in the same.`,
    );
  }
  const frame = { geographic: cases.geographic, crs: flags.crs };
  const avoid = flags.avoid?.map((place) =>
    typeof place === 'string' ? readArea(place, '--avoid', frame) : locateCircle(place, frame),
  );
  const within = flags.within?.map((file) => readArea(file, '--within', frame));
  const places = await Promise.all([avoid && Promise.all(avoid), within && Promise.all(within)]);
  const question = {
    ...flags,
    where: undefined,
    avoid: places[0],
    within: places[1],
    controls: controls?.tracks,
  };
  return {
    question,
    warnings: controls?.warnings.map((warning) => `--controls: ${warning}`) ?? [],
  };
}
