import { expect, test } from 'vitest';
import { readTracks } from '../src/index.js';

const read = (a, b) =>
  readTracks([{ name: 'a.csv', bytes: Buffer.from(`id,lon,lat\n${a},1,1\n${a},2,1\n${b},3,1\n`) }]);

test.each([
  ['ash', 'Ash'],
  ['ash', 'ash.'],
  ['7', '7.0'],
  ['ash', 'ａｓｈ'],
])('%s and %s stay two tracks, with a warning', async (a, b) => {
  const { tracks, warnings } = await read(a, b);
  expect(tracks.ids).toEqual([a, b]);
  expect(warnings).toEqual([expect.stringMatching(/look alike/)]);
});

test.each([
  ['007', '7'],
  ['1.1', '11'],
])('%s and %s are plainly different', async (a, b) => {
  expect((await read(a, b)).warnings).toEqual([]);
});
