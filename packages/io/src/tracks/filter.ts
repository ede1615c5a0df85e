import { badOption, prose, type InputError } from '@tmtb/core/internal';
import { quote, quoteSome, type Origin } from '../origin.js';
import { option, type ReadOptions } from '../reading.js';
import type { Tally } from './tally.js';

interface Condition {
  readonly name: string;
  readonly wanted: ReadonlySet<string>;
  readonly folded: ReadonlySet<string>;
  /** The first of the values that came. */
  readonly seen: Set<string>;
  /** The values that were left out though they differ only in case. */
  readonly nearly: Set<string>;
}

/** As much of a row as a test reads. */
export interface Row {
  readonly at: number;
  text(column: number): string;
}

/** The test of `where` for one file's rows. */
export interface RowTest {
  readonly columns: readonly number[];
  readonly passes: (row: Row) => boolean;
}

const VALUES_TO_SUGGEST = 12;

/** A data frame writes 60 as 60.0 if its column has gaps. Any other digit may tell ids apart. */
function canonical(value: string): string {
  return value.normalize().replace(/^(-?\d+)\.0+$/, '$1');
}

function wantedOf(given: string | readonly string[]): string[] {
  return [given].flat().map((value) => canonical(String(value).trim()));
}

/** Tests the values of a row, by the names of their columns, as `where` does. */
export function matcherFor(
  where: NonNullable<ReadOptions['where']>,
): (values: Readonly<Record<string, string>>) => boolean {
  const conditions = Object.entries(where).map(
    ([name, given]) => [name, new Set(wantedOf(given))] as const,
  );
  return (values) => conditions.every(([name, wanted]) => wanted.has(canonical(values[name])));
}

/** What `where` keeps: rows that have, in every column it names, one of the values it names. */
export class Filter {
  private readonly conditions: Condition[];
  private matched = false;

  constructor(
    where: NonNullable<ReadOptions['where']>,
    private readonly tally: Tally,
  ) {
    this.conditions = Object.entries(where).map(([name, given]) => {
      const values = wantedOf(given);
      const folded = new Set(values.map((value) => value.toLowerCase()));
      return { name, wanted: new Set(values), folded, seen: new Set(), nearly: new Set() };
    });
  }

  testFor(columnOf: (name: string) => number, origin: Origin): RowTest {
    const { conditions } = this;
    const columns = conditions.map(({ name }) => columnOf(name));
    const passes = (row: Row): boolean => {
      let all = true;
      for (let i = 0; i < columns.length; i++) {
        if (!this.meets(conditions[i], row.text(columns[i]), origin, row.at)) all = false;
      }
      this.matched ||= all;
      return all;
    };
    return { columns, passes };
  }

  refusal(format: string, origin: Origin): InputError {
    return origin.fault(
      prose`${format} has no columns, so ${option('where')} cannot be obeyed. Choose its tracks with ${option('only')}.`,
    );
  }

  checkMatched(): void {
    const { conditions } = this;
    if (this.matched || conditions.every(({ seen }) => seen.size === 0)) return;
    const asked = conditions.map(({ name, wanted }) => `${name}=${[...wanted].join(' or ')}`);
    const found = conditions.map(
      ({ name, seen }) => `The values of ${quote(name)} include ${quoteSome([...seen], Infinity)}.`,
    );
    throw badOption(
      prose`${option('where')}: no row has ${asked.join(' and ')}. ${found.join(' ')}`,
    );
  }

  private meets(condition: Condition, value: string, origin: Origin, at: number): boolean {
    const { wanted, folded, seen, nearly } = condition;
    if (seen.size < VALUES_TO_SUGGEST) seen.add(value);
    if (wanted.has(value)) return true;
    const composed = canonical(value);
    if (wanted.has(composed)) return true;
    if (folded.has(composed.toLowerCase()) && !nearly.has(value)) {
      nearly.add(value);
      this.tally.warnOnce('differs in case', () =>
        origin.say(
          prose`${option('where')} left out ${quote(value)}, which differs only in case. Repeat ${option('where')} to keep it.`,
          at,
        ),
      );
    }
    return false;
  }
}
