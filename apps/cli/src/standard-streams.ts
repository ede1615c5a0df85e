import { fstatSync, writeFileSync } from 'node:fs';
import { cannotWrite } from './output/disk.js';
import { EXIT } from './run.js';
import type { Output, Streams } from './streams.js';

/** The streams of this process. If one cannot be written, the exit status says so. */
export function standardStreams(): Streams {
  // The other stream may still take the answer, so the command goes on.
  const stderr = guarded(process.stderr, () => undefined);
  const stdout = guarded(process.stdout, (error) =>
    stderr.write(`error: ${cannotWrite('standard output', error).message}\n`),
  );
  return {
    // Node opens it on first use.
    get stdin() {
      return process.stdin;
    },
    stdout,
    stderr,
  };
}

function guarded(
  stream: NodeJS.WriteStream & { fd: number },
  report: (error: unknown) => unknown,
): Output {
  let failed = false;
  const fail = (error: unknown): void => {
    // The reader has gone, as `head` does once it has its lines.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit();
    if (!failed) report(error);
    failed = true;
    process.exitCode = EXIT.badInput;
  };
  if (!fstatSync(stream.fd).isFile()) return stream.on('error', fail);
  // Node's own stream takes no notice when a disk has room for only part of a text.
  return {
    write(text) {
      try {
        writeFileSync(stream.fd, text);
      } catch (error) {
        fail(error);
      }
    },
  };
}
