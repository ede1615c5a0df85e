import type { BatchReader, RowSink } from '../../records/batches/batch-reader.js';
import type { Destination } from '../../records/batches/batch.js';
import type { Row } from '../../records/row.js';
import { inPieces, type Chunks } from '../../sources/chunks.js';
import type { Intake } from '../../tracks/intake.js';
import { loadKernel } from './kernel/kernel.js';
import { layoutOf, PIECE_BYTES, type Layout, type Scanned } from './kernel/layout.js';
import type { Scanners } from './kernel/scanners.js';
import { Scanner } from './scanner.js';

/** How many pieces may be with other threads while an earlier one is awaited. */
const PIECES_AHEAD = 8;
/** Until the columns are known, text goes to the general scanner in steps of this size. */
const STEP_BYTES = 1 << 11;

interface Piece {
  readonly bytes: Uint8Array;
  readonly scanning?: Promise<Scanned>;
}

/**
 * Gives delimited text to a sink: regular rows in batches from the kernel, and all else row by row
 * from the general scanner. Only that scanner knows whether a line begins a row or lies inside a
 * quoted cell, so the kernel's entries count only while it is between rows. That is what lets a
 * piece be cut anywhere, and be scanned on any thread.
 */
export class TextRows {
  readonly scanner: Scanner;
  private destination?: Destination;
  private planned?: { readonly layout?: Layout };

  constructor(
    private readonly delimiter: string,
    intake: Intake,
    private readonly sink: RowSink,
    onLines?: (row: Row, text: string) => void,
  ) {
    this.scanner = new Scanner(
      delimiter,
      intake,
      (row) => (this.destination = sink.add(row)),
      onLines,
    );
  }

  async read(chunks: Chunks, others?: Scanners): Promise<void> {
    const waiting: Piece[] = [];
    for await (const bytes of inPieces(chunks, PIECE_BYTES)) {
      const { layout } = this;
      waiting.push({ bytes, scanning: layout && others?.scan(bytes, layout) });
      while (waiting.length > (waiting.at(0)?.scanning ? PIECES_AHEAD : 0)) {
        await this.readPiece(waiting.shift() as Piece, others);
      }
    }
    for (const piece of waiting) await this.readPiece(piece, others);
    this.scanner.end();
  }

  private get layout(): Layout | undefined {
    const batches = this.sink.batches();
    this.planned ??= batches && { layout: layoutOf(batches.plan, this.delimiter) };
    return this.planned?.layout;
  }

  private async readPiece({ bytes, scanning }: Piece, others?: Scanners): Promise<void> {
    let from = 0;
    for (; from < bytes.length && !this.layout; from += STEP_BYTES) {
      this.scanner.push(bytes.subarray(from, from + STEP_BYTES));
    }
    const { layout } = this;
    const batches = this.sink.batches();
    if (!layout || !batches || from >= bytes.length) return;
    const scanned =
      (await (scanning ?? others?.scannedEarly(bytes, layout))) ??
      (await loadKernel())?.scan(bytes, layout);
    if (scanned) this.readEntries(bytes, from, scanned, batches);
    else this.scanner.push(bytes.subarray(from));
    scanned?.release?.();
  }

  private readEntries(
    bytes: Uint8Array,
    from: number,
    scanned: Scanned,
    batches: BatchReader,
  ): void {
    const { scanner } = this;
    const { length, starts } = scanned;
    const first = starts.findIndex((start) => start >= from);
    scanner.push(bytes.subarray(from, starts[first]));
    for (let entry = first; entry < length; entry++) {
      const isBetweenRows = scanner.unread === 0;
      if (isBetweenRows) {
        const end = batches.addRun(scanned, entry);
        scanner.skipLines(end - entry);
        entry = end;
        if (end === length) return;
      }
      scanner.push(bytes.subarray(starts[entry], starts[entry + 1]));
      // A very long row may have to wait for more text, and then the last destination is another row's.
      if (isBetweenRows && scanner.unread === 0) batches.learn(scanned, entry, this.destination);
    }
  }
}
