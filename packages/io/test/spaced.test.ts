import { describe, expect, it } from 'vitest';
import { read, sketch } from './read.js';

describe('a table parted by spaces', () => {
  it.each([
    'id time lon lat\na 2024-03-01 09:00 3 4\na 2024-03-01 08:00 1 2',
    '# id time lon lat\na 2024-03-01 09:00 3 4\na 2024-03-01 08:00 1 2',
    '# id date time lon lat\na 2024-03-01 09:00 3 4\na 2024-03-01 08:00 1 2',
    '# a walk\n# id lon lat\na 1 2\na 3 4',
    '# id lon lat\n1 a 1 2\n2 a 3 4',
    '# id date time lon lat\n1 a 2024-03-01 09:00 3 4\n2 a 2024-03-01 08:00 1 2',
  ])('lines up with its header: %j', async (text) => {
    expect(sketch(await read(text))).toEqual(['a: 1 2, 3 4']);
  });

  it('may have decimal commas and no header', async () => {
    const reading = await read('a 1,5 2,5\na 3,5 4,5\n', { id: '1', lon: '2', lat: '3' });
    expect(sketch(reading)).toEqual(['a: 1.5 2.5, 3.5 4.5']);
  });
});
