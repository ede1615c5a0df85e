export type Row = Record<string, string | number>;

export interface Suite {
  readonly title: string;
  /** Megabytes of heap to make do with. Unhindered, Node collects garbage only when it must. */
  readonly heap?: number;
  /** Measures each row in turn. `shrink` divides the input sizes, for a quick run. */
  rows(shrink: number): Iterable<Row>;
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}
