export type Row = Record<string, string | number>;

export interface Suite {
  readonly title: string;
  /** Megabytes of heap to make do with. Unhindered, Node collects garbage only when it must. */
  readonly heap?: number;
  /** Whether it runs only when asked for by name. */
  readonly optIn?: boolean;
  /** Measures each row in turn. `shrink` divides the input sizes, for a quick run. */
  rows(shrink: number): Iterable<Row> | AsyncIterable<Row>;
  /** An SVG image of the rows. */
  plot?(rows: readonly Row[]): string;
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

/** One of n and k, in an input that is `shrink` times smaller. */
export function shrunk(size: number, shrink: number): number {
  return Math.max(Math.min(size, 5), Math.ceil(size / Math.sqrt(shrink)));
}

/** A target, and whether a row meets it. */
export function verdict(target: string, met: boolean): string {
  return `${target}: ${met ? 'met' : '**missed**'}`;
}
