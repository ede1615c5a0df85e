#!/usr/bin/env node
import { useThreads } from '@tmtb/io/internal';
import { run } from './run.js';
import { ReaderThreads } from './threads/reader-threads.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has gone, as `head` does once it has its lines.
    if (error.code === 'EPIPE') process.exit();
    throw error;
  });
}

useThreads(new ReaderThreads(new URL('reader-thread.js', import.meta.url)));

// Setting the status, rather than exiting, lets a slow pipe take all of the output first.
process.exitCode = await run(process.argv.slice(2), process);
