import { readFileSync } from 'node:fs';
import { readTracks, type Reading, type ReadOptions, type Source } from '@tmtb/io';
import type { GeoJson } from '@tmtb/io/geojson';
import { InputError, type Circle, type SolveOptions } from 'tmtb';

type AsFlags = 'geographic' | 'onProgress' | 'avoid' | 'within' | 'controls' | 'from' | 'to';

/** The library's options as the command takes them: with files, and times as text. */
export interface QuestionFlags extends ReadOptions, Omit<SolveOptions, AsFlags> {
  readonly avoid?: readonly (Circle | string)[];
  readonly within?: readonly string[];
  readonly controls?: readonly string[];
  readonly from?: string;
  readonly to?: string;
}

/** Reads the files that the flags name. */
export async function readQuestion(
  flags: QuestionFlags,
  cases: Reading,
  open: (files: readonly string[]) => Source[],
): Promise<{ question: SolveOptions; warnings: string[] }> {
  // --only and --where pick the cases, and would leave no controls.
  const controls =
    flags.controls && (await readTracks(open(flags.controls), { ...flags, only: undefined }));
  if (controls && controls.geographic !== cases.geographic) {
    const [degrees, planar] = cases.geographic ? ['tracks', 'controls'] : ['controls', 'tracks'];
    throw new InputError(
      `--controls: the ${degrees} are in longitude and latitude, but the ${planar} are planar. Give both in the same.`,
    );
  }
  const question = {
    ...flags,
    from: flags.from === undefined ? undefined : Date.parse(flags.from),
    to: flags.to === undefined ? undefined : Date.parse(flags.to) + 86399999,
    avoid: flags.avoid?.map((place) => (typeof place === 'string' ? readArea(place) : place)),
    within: flags.within?.map(readArea),
    controls: controls?.tracks,
  };
  return {
    question,
    warnings: controls?.warnings.map((warning) => `--controls: ${warning}`) ?? [],
  };
}

function readArea(file: string): GeoJson {
  return JSON.parse(readFileSync(file, 'utf8')) as GeoJson;
}
