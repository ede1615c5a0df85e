import type { Clock } from '@tmtb/search/internal';
import type { Choice } from './programs.js';
import { countBeyond, type Bits } from './sets/bits.js';

/**
 * The few sets whose union misses the fewest rows, and at most `misses`, by trying them in order of
 * what they add. With hundreds of rows and a few sets, this takes far less than an integer program.
 */
export function chooseFew(
  sets: readonly Bits[],
  { rows, sites, misses }: { rows: number; sites: number; misses: number },
  clock: Clock,
): Choice {
  let toBeat = rows - misses - 1;
  let chosen: number[] | undefined;

  const extend = (taken: number[], union: Bits, size: number, open: readonly number[]): void => {
    if (size > toBeat) [chosen, toBeat] = [taken, size];
    const left = sites - taken.length;
    if (left === 0) return;
    clock.check();
    const gains = open
      .map((set) => ({ set, gain: countBeyond(sets[set], union) }))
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
    bound = rows - toBeat;
  });
  return { chosen, bound };
}
