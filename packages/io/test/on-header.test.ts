import { describe, expect, it } from 'vitest';
import type { ReadOptions } from '../src/index.js';
import { read, refusal } from './read.js';

async function headersOf(
  text: string,
  options: ReadOptions = {},
  attempt: typeof read | typeof refusal = read,
) {
  const headers: (readonly string[])[] = [];
  await attempt(text, { ...options, onHeader: (names) => headers.push(names) });
  return headers;
}

describe('onHeader', () => {
  it('gets the header below a title', async () => {
    expect(await headersOf('Survey\nid,x,y\na,1,2\na,3,4\n')).toEqual([['id', 'x', 'y']]);
  });

  it('gets the header of a table that is then refused', async () => {
    expect(await headersOf('who,p,q\na,1,2\na,3,4\n', {}, refusal)).toEqual([['who', 'p', 'q']]);
  });

  it('gets the first row of a table without a header', async () => {
    expect(await headersOf('a,1,2\na,3,4\n', { x: '2', y: '3' })).toEqual([['a', '1', '2']]);
  });

  it('gets the properties of features', async () => {
    const geometry = { type: 'Point', coordinates: [1, 2] };
    const feature = { type: 'Feature', properties: { ring: 7, sex: 'f' }, geometry };
    expect(await headersOf(JSON.stringify(feature))).toEqual([['ring', 'sex']]);
  });
});
