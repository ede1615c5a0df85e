import type { Open } from 'tmtb/internal';
import { Progress } from './progress.js';
import { sourcesOf } from './sources.js';
import type { Streams } from './streams.js';

/** What a command that reads files works with. */
export interface Job {
  readonly streams: Streams;
  readonly progress: Progress;
  readonly open: Open;
}

/** However the work ends, its line of progress is cleared. */
export function runJob(streams: Streams, work: (job: Job) => Promise<void>): Promise<void> {
  const progress = new Progress(streams.stderr);
  const open: Open = (files) => sourcesOf(files, streams, progress);
  return work({ streams, progress, open }).finally(() => progress.clear());
}
