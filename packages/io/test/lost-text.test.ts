import { describe, expect, it } from 'vitest';
import { asBytes, encode, read } from './read.js';

const withId = (id: string): string => `id,x,y\n${id},1,2\n${id},3,4\n`;

describe('ids in a legacy code page', () => {
  it.each([
    ['Cyrillic', '\xcc\xe8\xf8\xea\xe0'],
    ['Shift JIS', '\x83\x4e\x83\x7d'],
    ['GBK', '\xd0\xdc1'],
    ['Central European', 'Ma\xb3y'],
  ])('earn a warning: %s', async (_, id) => {
    expect((await read(asBytes(withId(id)))).warnings.join()).toMatch(/line 2: .*garbled.*UTF-8/);
  });

  it.each(['Þórður', 'Größe', 'Hääyö', 'Zoé n°2'])('earn none in Windows-1252: %s', async (id) => {
    const { tracks, warnings } = await read(asBytes(withId(id)));
    expect([tracks.ids, warnings]).toEqual([[id], []]);
  });

  it('earn none in UTF-8', async () => {
    expect((await read(encode(withId('àéîõü')))).warnings).toEqual([]);
  });
});

it('counts the rows that lie between two ditto marks', async () => {
  const { tracks, dropped } = await read('id,x,y,note\na,1,1,calm\na,2,2,"\na,3,3,wind\na,4,4,"\n');
  expect(tracks.coords.length / 2).toBe(2);
  expect(dropped).toEqual({ 'inside a quoted cell': 2 });
});

it('names unmarked UTF-16 that begins outside ASCII', async () => {
  const { files } = await read(Buffer.from('名,id,lon,lat\nn,a,1,2', 'utf16le'));
  expect(files[0].encoding).toBe('UTF-16LE');
});
