import { expect, it } from 'vitest';
import { read } from './read.js';

it('counts the rows that lie between two ditto marks', async () => {
  const { tracks, dropped } = await read('id,x,y,note\na,1,1,calm\na,2,2,"\na,3,3,wind\na,4,4,"\n');
  expect(tracks.coords.length / 2).toBe(2);
  expect(dropped).toEqual({ 'inside a quoted cell': 2 });
});
