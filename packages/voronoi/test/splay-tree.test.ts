import { forAll } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SplayTree } from '../src/splay-tree.js';

test('a splay tree keeps the order that sorting gives', () => {
  forAll(fc.array(fc.nat(30), { minLength: 60, maxLength: 100 }), 30, (toggles) => {
    const tree = new SplayTree((a, b) => a - b);
    const members = new Set();
    for (const item of toggles) {
      if (members.delete(item)) tree.remove(item);
      else {
        members.add(item);
        tree.add(item);
      }
      const sorted = [...members].sort((a, b) => a - b);
      const at = item % sorted.length;
      if (sorted.length > 0) expect(tree.after(sorted[at])).toBe(sorted[at + 1]);
    }
  });
});
