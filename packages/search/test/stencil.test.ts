import { Random, range } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { Stencil } from '../src/walk/stencil.js';

test('a stroke keeps open every point that it meets, also in the cells at the rim', () => {
  const random = new Random(1);
  const stencil = new Stencil();
  const closed = range(3000, (trial) => trial).filter(() => {
    const [rows, words] = [random.pick(1, 3, 40), random.pick(1, 2, 8)];
    const [row, column] = [rows, 32 * words].map((size) =>
      random.pick(random.uniform(), size - random.uniform(), random.uniform(0, size)),
    );
    const [rowSpread, columnSpread] = range(2, () => 10 ** random.uniform(-2, 1));
    const step = range(2, () => random.pick(0, random.uniform(-1, 1), random.uniform(-300, 300)));
    // Somewhere on its way, the spot only just holds the point.
    const [share, angle] = [random.uniform(), random.uniform(0, 2 * Math.PI)];
    const spot = {
      row: row + 0.999 * rowSpread * Math.cos(angle) - share * step[0],
      column: column + 0.999 * columnSpread * Math.sin(angle) - share * step[1],
      rowSpread,
      columnSpread,
    };
    stencil.reset(rows, words, 0);
    stencil.draw(spot, step[0], step[1]);
    stencil.endTrack();
    return !stencil.isOpenAt({ row, column, rowSpread: 0, columnSpread: 0 });
  });
  expect(closed.length).toBe(0);
});
