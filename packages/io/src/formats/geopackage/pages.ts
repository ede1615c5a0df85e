import type { InputError } from '@tmtb/core/internal';
import type { Origin } from '../../origin.js';
import { viewOf, type Seekable } from '../../sources/seekable.js';
import { FILE_HEADER_BYTES } from '../../values/sqlite.js';

/** The pages of a table mostly follow each other, so several are read at once. */
const BLOCK_BYTES = 1 << 16;
const MOST_BLOCKS = 32;
const LEAST_USABLE_BYTES = 480;
const ENCODINGS = ['utf-8', 'utf-8', 'utf-16le', 'utf-16be'];
const WRITE_AHEAD_VERSION = 2;

export function damaged(origin: Origin, at?: number): InputError {
  return origin.fault('the GeoPackage is truncated or damaged. Copy or export it again.', at);
}

/** The pages of a SQLite file, which are numbered from 1. */
export class Pages {
  /** The size of a page without the bytes that extensions reserve at its end. */
  readonly usableBytes: number;
  readonly encoding: string;
  /** Whether recent changes may lie in a second file. */
  readonly writesAhead: boolean;
  private readonly pageBytes: number;
  private readonly blocks = new Map<number, Uint8Array>();

  private constructor(
    private readonly file: Seekable,
    header: DataView,
    readonly origin: Origin,
  ) {
    // 65,536 does not fit the field, and is written as 1.
    this.pageBytes = header.getUint16(16) === 1 ? 65_536 : header.getUint16(16);
    this.usableBytes = this.pageBytes - header.getUint8(20);
    this.writesAhead = header.getUint8(18) === WRITE_AHEAD_VERSION;
    this.encoding = ENCODINGS[header.getUint32(56)];
    const isSized = BLOCK_BYTES % this.pageBytes === 0 && this.usableBytes >= LEAST_USABLE_BYTES;
    if (!isSized || !this.encoding) throw damaged(origin);
  }

  static async open(file: Seekable, origin: Origin): Promise<Pages> {
    if (file.size < FILE_HEADER_BYTES) throw damaged(origin);
    return new Pages(file, viewOf(await file.read(0, FILE_HEADER_BYTES)), origin);
  }

  async read(page: number): Promise<Uint8Array> {
    const { file, blocks, pageBytes } = this;
    if (page < 1 || page * pageBytes > file.size) throw damaged(this.origin);
    const within = ((page - 1) * pageBytes) % BLOCK_BYTES;
    const start = (page - 1) * pageBytes - within;
    let block = blocks.get(start);
    if (!block) {
      if (blocks.size === MOST_BLOCKS) blocks.clear();
      block = await file.read(start, Math.min(start + BLOCK_BYTES, file.size));
      blocks.set(start, block);
    }
    return block.subarray(within, within + this.usableBytes);
  }
}
