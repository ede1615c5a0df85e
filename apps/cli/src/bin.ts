#!/usr/bin/env node
import { useThreads } from '@tmtb/io/internal';
import { run } from './run.js';
import { standardStreams } from './standard-streams.js';
import { ReaderThreads } from './threads/reader-threads.js';
import { threads } from './threads.js';

useThreads(new ReaderThreads(new URL('reader-thread.js', import.meta.url)));

const status = await run(process.argv.slice(2), standardStreams(), threads);
// Setting the status, rather than exiting, lets a slow pipe take all of the output first.
// A write that failed has set it already.
process.exitCode ??= status;
