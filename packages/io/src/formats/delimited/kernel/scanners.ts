import { offeredThreads, type Threads } from '../../threads.js';
import type { Layout, Scanned } from './layout.js';

/** Hands pieces of text to other threads, and small files even before their turn. */
export class Scanners {
  private lastLayout?: Layout;
  private readonly early = new WeakMap<
    ArrayBufferLike,
    { readonly layout: Layout; readonly length: number; readonly scanning?: Promise<Scanned> }
  >();

  private constructor(private readonly threads: Threads) {}

  static ifAny(): Scanners | undefined {
    const threads = offeredThreads();
    return threads && new Scanners(threads);
  }

  /** Whether there is a layout to guess that the next files have. */
  get canScanEarly(): boolean {
    return this.lastLayout !== undefined;
  }

  /** The files of a folder mostly have one layout. If this one has another, the work is lost. */
  scanEarly(file: Uint8Array): void {
    const layout = this.lastLayout;
    if (!layout) return;
    const scanning = this.threads.scan(file, layout);
    this.early.set(file.buffer, { layout, length: file.length, scanning });
  }

  /** Undefined unless this piece was scanned before its turn, with this layout. */
  scannedEarly(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined {
    this.lastLayout = layout;
    const early = this.early.get(piece.buffer);
    this.early.delete(piece.buffer);
    const guessedRight =
      early?.length === piece.length && JSON.stringify(early.layout) === JSON.stringify(layout);
    return guessedRight ? early.scanning : undefined;
  }

  scan(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined {
    return this.scannedEarly(piece, layout) ?? this.threads.scan(piece, layout);
  }
}
