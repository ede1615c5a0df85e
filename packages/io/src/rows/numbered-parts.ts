import type { Part } from '../tracks/arrange.js';
import type { Collector } from '../tracks/collector.js';
import { usualColumns } from './names.js';
import type { Row } from './row.js';

/** A GIS that turns lines into points numbers the parts in a column. No segment may join two. */
export class NumberedParts {
  private readonly parts = new Map<Part, Map<string, Part>>();

  private constructor(
    readonly column: number,
    private readonly collector: Collector,
  ) {}

  static of(names: readonly string[], collector: Collector): NumberedParts | undefined {
    const column = usualColumns(names, 'part').at(0);
    return column === undefined ? undefined : new NumberedParts(column, collector);
  }

  /** The row's part, in the track that begins with `first`. */
  partOf(first: Part, row: Row): Part {
    const number = row.label(this.column);
    let parts = this.parts.get(first);
    if (!parts) this.parts.set(first, (parts = new Map([[number, first]])));
    let part = parts.get(number);
    if (!part) parts.set(number, (part = this.collector.addPart(first.track, first.order)));
    return part;
  }
}
