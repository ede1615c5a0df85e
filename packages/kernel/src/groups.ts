import { LABELS, MOST_GROUPS, POOL, POOL_END, POOL_STARTS, SLOT_BITS, SLOTS } from './layout';

export const NO_GROUP = -1;
const GOLDEN_RATIO: u64 = 0x9e3779b97f4a7c15;

/** Goes up whenever the groups are numbered afresh. */
export let numbering = 0;
let count: usize = 0;
let last = NO_GROUP;
let isFull = false;

/** An archive may have any number of ids, but those of one stretch of it are few. */
export function makeRoom(): void {
  if (!isFull) return;
  memory.fill(SLOTS, 0, 4 << SLOT_BITS);
  numbering++;
  count = 0;
  last = NO_GROUP;
  isFull = false;
}

/** The number of the `length` bytes at `LABELS`, a multiple of 8. New ones get the next, if any. */
export function groupOf(length: usize): i32 {
  if (last !== NO_GROUP && isGroup(last, length)) return last;
  let hash: u64 = 0;
  for (let at: usize = 0; at < length; at += 8) {
    hash = (rotl(hash, 29) ^ load<u64>(at, LABELS)) * GOLDEN_RATIO;
  }
  let slot = (hash >> (64 - SLOT_BITS)) as usize;
  while (true) {
    last = load<i32>(4 * slot, SLOTS) - 1;
    if (last === NO_GROUP) return (last = addGroup(slot, length));
    if (isGroup(last, length)) return last;
    slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
  }
}

function isGroup(group: i32, length: usize): bool {
  const start = load<usize>(4 * group, POOL_STARTS);
  if (load<usize>(4 * group, POOL_STARTS + 4) - start !== length) return false;
  for (let at: usize = 0; at < length; at += 8) {
    if (load<u64>(start + at, POOL) !== load<u64>(at, LABELS)) return false;
  }
  return true;
}

function addGroup(slot: usize, length: usize): i32 {
  const start = load<usize>(4 * count, POOL_STARTS);
  if (count === MOST_GROUPS || POOL + start + length > POOL_END) {
    isFull = true;
    return NO_GROUP;
  }
  memory.copy(POOL + start, LABELS, length);
  store<usize>(4 * ++count, start + length, POOL_STARTS);
  store<usize>(4 * slot, count, SLOTS);
  return (count as i32) - 1;
}
