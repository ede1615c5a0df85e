import { FeatureSink } from '../features/feature-sink.js';
import { toFeature } from '../features/flatten.js';
import { quote, type Origin } from '../origin.js';
import { cellsOf, isMissing, type Row } from '../rows/row.js';
import type { Collector } from '../tracks/collector.js';
import { parseGeometry } from './geometry-cell.js';
import type { GeometryColumn } from './geometry-column.js';

/** Reads the rows of a table that each hold a geometry, as features with the other cells. */
export class GeometryBody {
  private readonly sink: FeatureSink;

  constructor(
    private readonly found: GeometryColumn,
    private readonly origin: Origin,
    private readonly collector: Collector,
  ) {
    const { geographic, names, column } = found;
    this.sink = new FeatureSink(origin, collector, { geographic, column: names[column] });
  }

  add(row: Row): void {
    const { origin, found } = this;
    const { names, column } = found;
    const cells = cellsOf(row);
    if (!cells.some(Boolean) || cells[0] === '\x1a') return;
    const text = cells[column] ?? '';
    const geometry = parseGeometry(text);
    if (!geometry && (row.startsWithHash || text === names[column])) {
      return this.collector.tally.drop('heading or comment', origin, row.at);
    }
    if (row.startsWithHash) return this.collector.tally.drop('commented out', origin, row.at);
    if (cells.length <= column || cells.slice(names.length).some(Boolean)) {
      throw origin.fault(
        `this row has ${cells.length} cells, but the table has ${names.length} columns. Put quotes around each geometry, and check that the file is not truncated.`,
        row.at,
      );
    }
    if (!geometry && !isMissing(text)) {
      throw origin.fault(
        `${quote(text)} in the column ${quote(names[column])} is not whole, valid WKT, GeoJSON or a list of coordinates. It may be truncated; mend or empty it.`,
        row.at,
      );
    }
    // The geometry's own column stays, empty, so that columns keep their numbers.
    const properties = Object.fromEntries(
      names.map((name, i) => [name, i === column ? '' : (cells[i] ?? '')]),
    );
    this.sink.add(toFeature({ geometry, properties }, row.at, origin));
  }

  finish(): void {
    this.sink.finish();
  }
}
