import type { Clock } from '@tmtb/search/internal';
import type { Budget } from './greedy.js';
import type { Choice } from './programs.js';
import { countBeyond, has, membersOf, type Bits } from './sets/bits.js';

/**
 * The few sets whose union misses the fewest tracks, and at most `misses`, by trying them in order of
 * what they add. With hundreds of rows and a few sets, this takes far less than an integer program.
 */
export function chooseFew(
  sets: readonly Bits[],
  { copies, sites, misses }: Budget & { copies: readonly number[] },
  clock: Clock,
): Choice {
  const all = copies.reduce((sum, count) => sum + count, 0);
  const gainOf =
    all === copies.length
      ? countBeyond
      : (set: Bits, union: Bits): number =>
          membersOf(set).reduce((sum, row) => sum + (has(union, row) ? 0 : copies[row]), 0);
  let toBeat = all - misses - 1;
  let chosen: number[] | undefined;

  const extend = (taken: number[], union: Bits, size: number, open: readonly number[]): void => {
    if (size > toBeat) [chosen, toBeat] = [taken, size];
    const left = sites - taken.length;
    if (left === 0) return;
    clock.check();
    const gains = open
      .map((set) => ({ set, gain: gainOf(sets[set], union) }))
      .filter(({ gain }) => gain > 0 && (left > 1 || size + gain > toBeat))
      .sort((a, b) => b.gain - a.gain);
    for (const [i, { set, gain }] of gains.entries()) {
      // A set never adds more later than it would now, and only later ones are still open.
      const next = gains.slice(i, i + left).map((one) => one.gain);
      const most = next.reduce((sum, one) => sum + one, size);
      if (most <= toBeat) return;
      const least = toBeat - (most - next[next.length - 1]);
      const rest: number[] = [];
      for (let j = i + 1; left > 1 && j < gains.length && gains[j].gain > least; j++)
        rest.push(gains[j].set);
      const larger = union.map((word, at) => word | sets[set][at]);
      extend([...taken, set], larger, size + gain, rest);
    }
  };

  const none = new Int32Array(sets[0].length);
  let bound = 0;
  clock.run(() => {
    extend([], none, 0, [...sets.keys()]);
    bound = all - toBeat;
  });
  return { chosen, bound };
}
