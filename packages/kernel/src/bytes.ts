export const enum Byte {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Plus = 43,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Colon = 58,
  T = 84,
  Z = 90,
}

/** Stands for a position where a cell is not what the plan expects. */
export const FAILED: usize = 0;

export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

/** The first `wanted` byte or line end, sought 16 bytes at a time. Every line has a line feed. */
export function seek(at: usize, wanted: i32): usize {
  while (true) {
    const bytes = v128.load(at);
    const ends = v128.or(
      i8x16.eq(bytes, i8x16.splat(Byte.LineFeed as i8)),
      i8x16.eq(bytes, i8x16.splat(Byte.Return as i8)),
    );
    const found = i8x16.bitmask(v128.or(ends, i8x16.eq(bytes, i8x16.splat(wanted as i8))));
    if (found !== 0) return at + ctz(found);
    at += 16;
  }
}
