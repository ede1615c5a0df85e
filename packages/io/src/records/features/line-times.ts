import type { Intake } from '../../tracks/intake.js';
import { FIRST_EPOCH_SECONDS } from '../../values/time/numeric.js';
import { textRow } from '../row.js';
import { createKeyReader, type KeyReader } from '../times/key-reader.js';
import { toNumber } from '../times/time-cell.js';
import { cellText } from './flatten.js';

/** Reads the lists of times of one file's lines. Unlike a column, these may be spelled in several ways. */
export class LineTimes {
  private readonly readers = new Map<number, KeyReader>();

  constructor(private readonly intake: Intake) {}

  /** The time, or NaN, of the next fix to be stored. `stamps` are all those of its feature. */
  read(stamps: readonly unknown[], fix: number, at: number): number {
    const text = cellText(stamps[fix]);
    if (text === '') return NaN;
    const keys = this.readerFor(spellingOf(text), stamps);
    return keys.order === 'time' ? keys.read(textRow([text], at)) : NaN;
  }

  finish(): void {
    for (const keys of this.readers.values()) keys.finish?.();
  }

  private readerFor(spelling: number, stamps: readonly unknown[]): KeyReader {
    const known = this.readers.get(spelling);
    if (known) return known;
    const texts = stamps.map(cellText).filter((text) => spellingOf(text) === spelling);
    const sample = { names: ['time'], rows: texts.map((text) => [text]), complete: false };
    const keys = createKeyReader({ layout: 'date', columns: [0] }, sample, this.intake);
    this.readers.set(spelling, keys);
    return keys;
  }
}

/** NaN for a written date. For a time since 1970, its order of magnitude, which shows its unit; else 0. */
function spellingOf(text: string): number {
  const value = toNumber(text);
  return value < FIRST_EPOCH_SECONDS ? 0 : Math.floor(Math.log10(value));
}
