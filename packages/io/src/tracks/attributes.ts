import { prose, type InputError } from '@tmtb/core/internal';
import type { Origin } from '../origin.js';
import { option, type ListedOptions, type Reading } from '../reading.js';
import type { Track } from './arrange.js';
import { Filter, type Row } from './filter.js';
import type { Tally } from './tally.js';

/** Takes the values of the kept columns from one file's rows. */
export interface AttributeReader {
  readonly columns: readonly number[];
  readonly add: (track: Track, row: Row) => void;
}

/**
 * The values that each track has in the columns of `keepColumns`. Only distinct combinations are
 * held, so of the rows of a batch that agree in these columns, just the first need be added.
 */
export class Attributes {
  private readonly byTrack = new Map<Track, Map<string, string[]>>();
  /** Gives the errors and warnings of `cases.where`. */
  private readonly filter?: Filter;
  private readonly only?: ReadonlySet<string>;

  constructor(
    private readonly names: readonly string[],
    { where, only }: NonNullable<ListedOptions['cases']>,
    tally: Tally,
  ) {
    this.filter = where && new Filter(where, tally);
    this.only = only && new Set(only);
  }

  readerFor(
    columnOf: (name: string, key: 'where' | 'keepColumns') => number,
    origin: Origin,
  ): AttributeReader {
    const test = this.filter?.testFor((name) => columnOf(name, 'where'), origin);
    const columns = this.names.map((name) => columnOf(name, 'keepColumns'));
    let lastTrack: Track | undefined;
    let last: string[] = [];
    const add = (track: Track, row: Row): void => {
      if (track === lastTrack && columns.every((column, i) => row.text(column) === last[i])) return;
      lastTrack = track;
      last = columns.map((column) => row.text(column));
      const known = this.byTrack.get(track) ?? new Map<string, string[]>();
      const values = last.map((text) => text.normalize());
      const key = JSON.stringify(values);
      if (known.has(key)) return;
      this.byTrack.set(track, known.set(key, values));
      if (!this.only || this.only.has(track.id)) test?.passes(row);
    };
    return { columns, add };
  }

  refusal(format: string, origin: Origin): InputError {
    return (
      this.filter?.refusal(format, origin) ??
      origin.fault(
        prose`${format} has no columns, so ${option('keepColumns')} cannot be obeyed. Read this file without it.`,
      )
    );
  }

  checkMatched(): void {
    this.filter?.checkMatched();
  }

  /** The columns for these tracks, in their order. */
  of(tracks: readonly Track[]): {
    attributes: Record<string, string[]>;
    varying: NonNullable<Reading['varying']>;
  } {
    const { names } = this;
    const rows = tracks.map((track) => [...(this.byTrack.get(track)?.values() ?? [])]);
    const named = (values: string[]): Record<string, string> =>
      Object.fromEntries(names.map((name, i) => [name, values[i]]));
    return {
      attributes: Object.fromEntries(
        names.map((name, i) => [name, rows.map((ofTrack) => ofTrack[0][i])]),
      ),
      varying: rows.flatMap((ofTrack, track) =>
        ofTrack.length > 1 ? [{ track, values: ofTrack.map(named) }] : [],
      ),
    };
  }
}
