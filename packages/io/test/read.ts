import { InputError } from '@tmtb/core/internal';
import { readTracks, type Reading, type ReadOptions } from '../src/index.js';

export const SEEDED = { seed: 20_240_301, numRuns: 300 };

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Reads each text or byte array as a file, named a, b, c and so on. */
export function read(
  files: string | Uint8Array | (string | Uint8Array)[],
  options?: ReadOptions,
): Promise<Reading> {
  const sources = (Array.isArray(files) ? files : [files]).map((file, i) => ({
    name: String.fromCharCode(97 + i),
    bytes: typeof file === 'string' ? encode(file) : file,
  }));
  return readTracks(sources, options);
}

/** The message of the input error that reading ends in. */
export async function refusal(...args: Parameters<typeof read>): Promise<string> {
  try {
    await read(...args);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}

/** Each track as text, such as `ash: 1 2, 3 4 | 5 6`, with a bar between parts. */
export function sketch({ tracks }: Reading): string[] {
  const { coords, dimension, offsets, ids = [] } = tracks;
  const breaks = new Set(tracks.breaks);
  return ids.map((id, track) => {
    let text = `${id}:`;
    for (let fix = offsets[track]; fix < offsets[track + 1]; fix++) {
      const joint = fix === offsets[track] ? ' ' : breaks.has(fix) ? ' | ' : ', ';
      text += joint + coords.subarray(fix * dimension, (fix + 1) * dimension).join(' ');
    }
    return text;
  });
}

export function timesOf({ tracks }: Reading): (string | null)[] {
  return Array.from(tracks.times ?? [], (time) => new Date(time).toJSON());
}

/** One track whose x counts its rows from 1. */
export const oneTrack = (header: string, ...cells: string[]): string =>
  [`id;${header};x;y`, ...cells.map((cell, i) => `a;${cell};${i + 1};0`)].join('\n');

export const asBytes = (text: string): Uint8Array =>
  Uint8Array.from(text, (char) => char.charCodeAt(0));
