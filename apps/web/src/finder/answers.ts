import { spell, type Column, type Fact, type Message, type Speller } from '@tmtb/core/internal';
import type { Scene } from '@tmtb/draw';
import {
  answerFor,
  FILE_KINDS,
  isAskedFor,
  readLayers,
  sceneFor,
  spelledWarnings,
  type FileKind,
  type Front,
} from 'tmtb/internal';
import { asLabel } from './controls.js';
import { GOALS } from './goals.js';
import { indexed, type Session } from './session.js';

/** As much of an answer as the page shows. The fixes themselves stay in the worker. */
export interface Outcome {
  readonly scene: Scene;
  readonly center?: Fact;
  readonly counts?: readonly Column[];
  readonly input: readonly Fact[];
  readonly warnings: readonly Message[];
  readonly downloads: readonly Pick<FileKind, 'extension' | 'title' | 'listsTracks'>[];
}

export interface Answered {
  readonly outcome: Outcome;
  write(extension: string, hideTracks: boolean): Promise<Blob>;
}

/** Runs the goal's command as the command line does, and draws its answer. */
export async function answer(session: Session): Promise<Answered> {
  const { job, flags, open, report, update } = session;
  const command = GOALS[job.goal];
  const asControl: Speller = (mention) => `“${asLabel(job.goal, mention)}”`;
  const read = await session.tracks();
  report({ text: command.activity });
  const front: Front = {
    open,
    kept: (from, prepare) => indexed.get(from, prepare),
    search: (run) => run(),
    progress: (describe) =>
      update(() => {
        const { text, share } = describe();
        return { text: spell(text, asControl), share };
      }),
  };
  const found = await answerFor(command, read, flags, front);

  report({ text: 'Drawing the map' });
  const { geographic } = read.reading;
  const frame = { geographic, crs: flags.crs, encoding: flags.encoding };
  const extras = {
    title: job.input.items.map(({ name }) => name).join(', '),
    warnings: spelledWarnings(found, asControl),
    layers: await readLayers(flags.layer ?? [], frame, open),
  };
  const offered = FILE_KINDS.filter(
    (kind) => (geographic || !kind.needsEarth) && isAskedFor(kind, command, flags),
  );
  const { circle, counts, input, warnings } = found.report;
  return {
    outcome: {
      ...{ counts, input, warnings },
      center: circle.find(({ label }) => label === 'Centre'),
      scene: await sceneFor(found, extras),
      downloads: offered.map(({ extension, title, listsTracks }) => ({
        extension,
        title,
        listsTracks,
      })),
    },
    async write(extension, hideTracks) {
      const [kind] = offered.filter((one) => one.extension === extension);
      const contents = await kind.write(found, { ...extras, hideTracks });
      // With no type, a browser would add ".txt" to the name.
      return new Blob([contents], { type: 'application/octet-stream' });
    },
  };
}
