import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from 'tmtb';

const FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you do not have permission',
  ENOSPC: 'the disk is full',
};

/** Throws if `output` is one of the inputs, under whatever name. */
export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  const target = identityOf(output);
  if (target !== undefined && inputs.some((input) => identityOf(input) === target)) {
    throw new InputError(`${output}: this is an input. Give -o another name.`, { file: output });
  }
}

/** Writes a file whole or not at all. */
export function writeWhole(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } catch (error) {
    if (identityOf(draft)) rmSync(draft);
    const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
    throw new InputError(`${file}: cannot write it: ${FAULTS[code] ?? code}.`, { file });
  }
}

function identityOf(file: string): string | undefined {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}
