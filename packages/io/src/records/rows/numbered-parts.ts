import type { Part } from '../../tracks/arrange.js';
import type { Collector } from '../../tracks/collector.js';
import type { Row } from '../row.js';

/** For a track's first part, its newest. Only that may go on in a later file, whose numbers may restart. */
const NEWEST = new WeakMap<Part, { number: string; part: Part }>();

/** A GIS that turns lines into points numbers the parts in a column. No segment may join two. */
export class NumberedParts {
  private readonly parts = new Map<Part, Map<string, Part>>();

  constructor(
    readonly column: number,
    private readonly collector: Collector,
  ) {}

  /** The row's part, in the track that begins with `first`. */
  partOf(first: Part, row: Row): Part {
    const number = row.text(this.column);
    let parts = this.parts.get(first);
    if (!parts) this.parts.set(first, (parts = new Map<string, Part>()));
    let part = parts.get(number);
    if (!part) {
      const newest = NEWEST.get(first) ?? { number, part: first };
      const goesOn = newest.number === number;
      part = goesOn ? newest.part : this.collector.addPart(first.track, first.order);
      parts.set(number, part);
      NEWEST.set(first, { number, part });
    }
    return part;
  }
}
