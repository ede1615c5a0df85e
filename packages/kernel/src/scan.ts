/*
 * Finds the cells of delimited text and parses its numbers and times, in one pass.
 *
 * Each line is judged alone, so a piece of text may begin anywhere, even inside a quoted cell. A line
 * is regular if it is one whole row whose cells hold what the plan expects. It gets an entry with its
 * numbers and its group: rows share a group if they have the same labels and as many cells. Each run
 * of other lines gets one entry with no group, for the general scanner to read.
 */
import { Byte, byteAt, FAILED, seek } from './bytes';
import { parseDecimal } from './decimal';
import { groupOf, makeRoom, NO_GROUP } from './groups';
import { parseIsoTime } from './iso-time';
import * as At from './layout';

export { numbering } from './groups';
export { GROUPS, KINDS, MOST_BYTES, NUMBERS, NUMBERS_STRIDE, STARTS, TEXT } from './layout';

/** What a column holds. A decimal goes to the array of x, y, z or key, in that order. */
const enum Kind {
  Unused,
  Label,
  IsoTime,
  FirstDecimal,
}
const KEYS: usize = At.NUMBERS + 3 * At.NUMBERS_STRIDE;

/** Of the last line that was regular. */
let group = NO_GROUP;

/** Scans `length` bytes at `TEXT`, and returns the number of entries. */
export function scan(length: usize, delimiter: i32, mark: i32, leastCells: usize): usize {
  makeRoom();
  let end = At.TEXT + length;
  while (end > At.TEXT && byteAt(end - 1) !== Byte.LineFeed) end--;

  // The first line may be the end of a longer one, and the last its beginning.
  let count = addIrregular(0, At.TEXT);
  for (let at = end > At.TEXT ? nextLine(At.TEXT) : end; at < end;) {
    const next = scanRow(at, 8 * count, delimiter, mark, leastCells);
    if (next === FAILED) {
      count = addIrregular(count, at);
      at = nextLine(at);
    } else {
      setEntry(count++, at, group);
      at = next;
    }
  }
  if (end < At.TEXT + length) count = addIrregular(count, end);
  setEntry(count, At.TEXT + length, NO_GROUP);
  return count;
}

function addIrregular(count: usize, at: usize): usize {
  if (count > 0 && load<i32>(4 * (count - 1), At.GROUPS) === NO_GROUP) return count;
  setEntry(count, at, NO_GROUP);
  return count + 1;
}

function setEntry(entry: usize, at: usize, ofGroup: i32): void {
  store<i32>(4 * entry, ofGroup, At.GROUPS);
  store<usize>(4 * entry, at - At.TEXT, At.STARTS);
}

function nextLine(at: usize): usize {
  do at = seek(at, Byte.LineFeed) + 1;
  while (byteAt(at - 1) !== Byte.LineFeed);
  return at;
}

/** Stores the row's numbers `offset` bytes into their arrays, and returns where the next row starts. */
function scanRow(at: usize, offset: usize, delimiter: i32, mark: i32, leastCells: usize): usize {
  let labelsEnd = At.LABELS;
  let column: usize = 0;
  for (; ; at++) {
    while (byteAt(at) === Byte.Space) at++;
    const start = at;
    const quoted = byteAt(at) === Byte.Quote;
    if (quoted) at++;
    if (column === 0 && byteAt(at) === Byte.Hash) return FAILED;

    const kind = load<u8>(column, At.KINDS) as i32;
    if (kind >= Kind.FirstDecimal) {
      const target = At.NUMBERS + usize(kind - Kind.FirstDecimal) * At.NUMBERS_STRIDE + offset;
      // Outside quotes, a delimiter ends the number even if it is the decimal mark too.
      at = inline.always(parseDecimal(at, quoted || mark !== delimiter ? mark : -1, target));
    } else if (kind === Kind.IsoTime) at = inline.always(parseIsoTime(at, KEYS + offset));
    else at = quoted ? closingQuote(at) : inline.always(seek(at, delimiter));
    if (at === FAILED || (quoted && byteAt(at++) !== Byte.Quote)) return FAILED;

    if (kind === Kind.Label) {
      if (labelsEnd + (at - start) + 16 > At.LABELS + At.LONGEST_LABELS) return FAILED;
      labelsEnd = inline.always(appendLabel(labelsEnd, start, at));
    }
    if (++column === At.MOST_COLUMNS) return FAILED;
    if (byteAt(at) !== delimiter) break;
  }
  if (byteAt(at) === Byte.Return) at++;
  if (byteAt(at) !== Byte.LineFeed || column < leastCells) return FAILED;
  store<u64>(labelsEnd, column);
  group = inline.always(groupOf(labelsEnd + 8 - At.LABELS));
  return group === NO_GROUP ? FAILED : at + 1;
}

/** Where the cell closes; or the line's end, if it does not. */
function closingQuote(at: usize): usize {
  while (true) {
    at = inline.always(seek(at, Byte.Quote));
    if (byteAt(at) !== Byte.Quote || byteAt(at + 1) !== Byte.Quote) return at;
    at += 2;
  }
}

/** Copies whole words, and fills the last with line feeds, which no cell holds. */
function appendLabel(target: usize, from: usize, to: usize): usize {
  for (; to - from >= 8; from += 8, target += 8) store<u64>(target, load<u64>(from));
  const kept = ((1 as u64) << (8 * ((to - from) as u64))) - 1;
  store<u64>(target, (load<u64>(from) & kept) | (0x0a0a0a0a0a0a0a0a & ~kept));
  return target + 8;
}
