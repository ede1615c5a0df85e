import { boxOf, trackCount, trackId } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';

/** How many fixes have each id. Tracks that share an id are ticked together. */
export type FixCounts = ReadonlyMap<string, number>;

/** What the files hold, before any track is unticked or any question asked. */
export interface Survey extends Pick<Reading, 'files'> {
  readonly fixes: FixCounts;
  /** The first and last time, if any fix has one. */
  readonly period?: readonly [number, number];
}

/** What the column's condition and the lists each choose by themselves. */
export type Matches = Partial<Record<'where' | 'onlyFrom', FixCounts>>;

export function surveyOf({ tracks, files }: Reading): Survey {
  const { offsets, times = [] } = tracks;
  const fixes = new Map<string, number>();
  for (let track = 0; track < trackCount(tracks); track++) {
    const id = trackId(tracks, track);
    fixes.set(id, (fixes.get(id) ?? 0) + offsets[track + 1] - offsets[track]);
  }
  const { least, greatest } = boxOf(times, 1);
  return {
    files,
    fixes,
    period: least[0] <= greatest[0] ? [least[0], greatest[0]] : undefined,
  };
}

export interface ColumnChoice {
  /** A name or a 1-based number, as the readers take it. */
  readonly value: string;
  readonly label: string;
}

/** The columns of every file, each once. */
export function columnChoicesOf(headers: readonly (readonly string[])[]): ColumnChoice[] {
  const choices = headers.flatMap((names) => {
    const hasHeader = !isData(names);
    return names.map((name, i) =>
      // A name finds only the first column that has it, and ends at the "=" of a condition.
      hasHeader && /^[^=]+$/.test(name) && names.indexOf(name) === i
        ? { value: name, label: name }
        : { value: String(i + 1), label: `column ${i + 1} (${name || 'no heading'})` },
    );
  });
  return [...new Map(choices.map((choice) => [choice.value, choice])).values()];
}

/**
 * Whether a table begins without a header, so that its first row holds a position. Its columns must
 * then go by number: by name, that row would be lost as the header.
 */
function isData(cells: readonly string[]): boolean {
  return cells.filter((cell) => /^[-+]?\d[\d.,]*(e[-+]?\d+)?$/i.test(cell.trim())).length >= 2;
}
