/**
 * Which of 32 labellings may, for some n, have `needed[n]` cases among the first n of `tracks`.
 * None that has is missed. `needed` starts above 0, and rises by 0 or 1 at each step.
 *
 * Each labelling has a counter of the cases that it lacks, less one, and is a suspect once that
 * falls below zero. The counters are sliced: `bit0` holds the lowest bit of all 32, and so on.
 * Eight bits wrap around at 256, which only adds a rare false suspect.
 */
export function suspectsIn(
  labels: Int32Array,
  tracks: Int32Array,
  count: number,
  needed: Int32Array,
): number {
  const start = needed[0] - 1;
  let bit0 = -(start & 1) | 0;
  let bit1 = -((start >> 1) & 1) | 0;
  let bit2 = -((start >> 2) & 1) | 0;
  let bit3 = -((start >> 3) & 1) | 0;
  let bit4 = -((start >> 4) & 1) | 0;
  let bit5 = -((start >> 5) & 1) | 0;
  let bit6 = -((start >> 6) & 1) | 0;
  let bit7 = -((start >> 7) & 1) | 0;
  let suspects = 0;
  for (let i = 0, need = needed[0]; i < count; i++) {
    if (i + 4 <= count && needed[i + 4] === need) {
      // Where cases are rare, most tracks go four at a time. Each step takes two labels from one bit.
      const a = labels[tracks[i]];
      const b = labels[tracks[++i]];
      const c = labels[tracks[++i]];
      const d = labels[tracks[++i]];
      const first = (a & b) | ((a ^ b) & ~bit0);
      bit0 ^= a ^ b;
      const second = (c & d) | ((c ^ d) & ~bit0);
      bit0 ^= c ^ d;
      let borrow = (first & second) | ((first ^ second) & ~bit1);
      bit1 ^= first ^ second;
      borrow &= bit2 ^= borrow;
      borrow &= bit3 ^= borrow;
      borrow &= bit4 ^= borrow;
      borrow &= bit5 ^= borrow;
      borrow &= bit6 ^= borrow;
      suspects |= borrow & (bit7 ^= borrow);
    } else if (needed[i + 1] === need) {
      // A case lacks one fewer.
      let borrow = labels[tracks[i]];
      borrow &= bit0 ^= borrow;
      borrow &= bit1 ^= borrow;
      borrow &= bit2 ^= borrow;
      borrow &= bit3 ^= borrow;
      borrow &= bit4 ^= borrow;
      borrow &= bit5 ^= borrow;
      borrow &= bit6 ^= borrow;
      suspects |= borrow & (bit7 ^= borrow);
    } else {
      // One more is needed, so a control lacks one more.
      need++;
      let carry = ~labels[tracks[i]];
      carry &= ~(bit0 ^= carry);
      carry &= ~(bit1 ^= carry);
      carry &= ~(bit2 ^= carry);
      carry &= ~(bit3 ^= carry);
      carry &= ~(bit4 ^= carry);
      carry &= ~(bit5 ^= carry);
      carry &= ~(bit6 ^= carry);
      bit7 ^= carry;
    }
  }
  return suspects;
}
