// Each goal's way from settings to an answer. The steps are those of the command.
import { sceneOf, sceneOfCover, sceneOfScan, withFineCoast, type Scene } from '@tmtb/draw';
import { prose, type Column, type Fact, type Message, type Text } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import {
  COVER_FILE_KINDS,
  coverInput,
  describeBounds,
  describeCenter,
  FILE_KINDS,
  isAskedFor,
  optionsFor,
  readLayer,
  readNamedFiles,
  respelled,
  SCAN_FILE_KINDS,
  SCAN_STAGES,
  scanInput,
  scanLabelled,
  type Extras,
  type FileKind,
} from 'tmtb/internal';
import { asLabel } from './controls.js';
import type { Goal } from './goals.js';
import type { Session } from './session.js';

/** As much of an answer as the page shows. The fixes themselves stay in the worker. */
export interface Outcome {
  readonly scene: Scene;
  readonly center?: Fact;
  /** A scan's cases and controls, inside and outside. */
  readonly counts?: readonly Column[];
  readonly input: readonly Fact[];
  readonly warnings: readonly Message[];
  readonly downloads: readonly Pick<FileKind, 'extension' | 'title'>[];
}

export interface Answered {
  readonly outcome: Outcome;
  write(extension: string): Promise<Blob>;
}

export const ANSWERS: Readonly<Record<Goal, (session: Session) => Promise<Answered>>> = {
  async solve(session) {
    const { flags, open, report, update } = session;
    const reading = await session.tracks();
    const named = await readNamedFiles(flags, reading, open);
    report({ text: 'Solving' });
    const prepared = await session.prepared(reading, named.messages);
    const result = prepared.explain({
      ...optionsFor('asking', { ...flags, ...named.options }),
      onProgress: ({ lowerBound: bound, radius: best }) =>
        update(() => ({
          text: `Solving: ${describeBounds({ of: 'radius', best, bound }, reading.geographic)}`,
        })),
    });
    return answered(session, reading, result, sceneOf, FILE_KINDS, { center: centerOf(result) });
  },

  async scan(session) {
    const { flags, open, report, update } = session;
    const { groups, options } = await scanInput(await session.groups(), flags, open);
    report({ text: 'Scanning' });
    const result = scanLabelled(groups, {
      ...options,
      onProgress: ({ stage, done: share }) => update(() => ({ text: SCAN_STAGES[stage], share })),
    }).explain();
    const shown = { center: centerOf(result), counts: result.report.counts };
    return answered(session, groups.reading, result, sceneOfScan, SCAN_FILE_KINDS, shown);
  },

  async cover(session) {
    const { flags, open, report, update } = session;
    const { tracks, options } = await coverInput(await session.tracks(), flags, open);
    report({ text: 'Placing sites' });
    const { explainCover } = await import('tmtb/cover');
    const result = await explainCover(tracks, {
      ...options,
      onProgress: (bounds) =>
        update(() => ({ text: `Placing sites: ${describeBounds(bounds, tracks.geographic)}` })),
    });
    return answered(session, tracks, result, sceneOfCover, COVER_FILE_KINDS);
  },
};

async function answered<
  Result extends { report: { input: readonly Fact[]; warnings: readonly Text[] } },
>(
  { job, flags, open, report }: Session,
  { files, geographic }: Reading,
  found: Result,
  draw: (result: NoInfer<Result>, extras: Extras) => Scene,
  kinds: readonly FileKind<NoInfer<Result>>[],
  shown?: Pick<Outcome, 'center' | 'counts'>,
): Promise<Answered> {
  report({ text: 'Drawing the map' });
  const result = respelled(found, (mention) => `“${asLabel(job.goal, mention)}”`);
  const frame = { geographic, crs: flags.crs };
  const layers = await Promise.all(
    flags.layer?.map((file) => readLayer(open([file])[0], frame)) ?? [],
  );
  const extras = { title: job.input.items.map(({ name }) => name).join(', '), files, layers };
  const offered = kinds.filter(
    (kind) => (geographic || !kind.needsEarth) && isAskedFor(kind, flags),
  );
  return {
    outcome: {
      ...shown,
      scene: await withFineCoast(draw(result, extras)),
      input: result.report.input,
      warnings: result.report.warnings.map((warning) => prose`${warning}`),
      downloads: offered.map(({ extension, title }) => ({ extension, title })),
    },
    async write(extension) {
      const [kind] = offered.filter((one) => one.extension === extension);
      // With no type, a browser would add ".txt" to the name.
      return new Blob([await kind.write(result, extras)], { type: 'application/octet-stream' });
    },
  };
}

function centerOf(circle: Parameters<typeof describeCenter>[0]): Fact {
  return { label: 'Centre', items: describeCenter(circle) };
}
