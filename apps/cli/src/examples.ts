import type { Command } from 'commander';
import { arches, EXAMPLES, parseCount } from 'tmtb/internal';
import { forFlag } from './flags.js';
import type { Streams } from './streams.js';

/** With the figures that the paper prints, some tracks are not essential beyond this many. */
const LAST_PRINTED = 23;

export function addExampleCommand(program: Command, { stdout, stderr }: Streams): void {
  const example = program
    .command('example')
    .description(`write made-up tracks: ${EXAMPLES.map(({ name }) => name).join(', ')} or arches`)
    .helpCommand(false)
    .showHelpAfterError();

  for (const { name, description, csv } of EXAMPLES) {
    example
      .command(name)
      .description(description)
      .action(async () => void stdout.write(await csv()));
  }

  example
    .command('arches')
    .description("the paper's Lemma 2: tracks of which every one is essential")
    .option('-n, --tracks <count>', 'how many tracks, at least 5', forFlag(parseCount), 7)
    .option('--repaired', 'use figures that hold beyond 23 tracks')
    .action(({ tracks, repaired }: { tracks: number; repaired?: boolean }) => {
      // The tracks are named as in the paper.
      const rows = arches(tracks, { repaired }).flatMap((track, i) =>
        track.map(([x, y]) => `T${i},${x},${y}\n`),
      );
      stdout.write(`id,x,y\n${rows.join('')}`);
      if (repaired || tracks <= LAST_PRINTED) return;
      stderr.write(
        `warning: with the printed figures, not every track is essential beyond n = ${LAST_PRINTED}. Add --repaired.\n`,
      );
    });
}
