import { describe, expect, it } from 'vitest';
import { splitAtMentions } from '../src/finder/mentions.js';

describe('a message that names flags', () => {
  it('leads to their controls', () => {
    expect(splitAtMentions('Give --time-zone or --time (--id).')).toEqual([
      'Give ',
      { setting: 'time-zone' },
      ' or ',
      { setting: 'time' },
      ' (',
      { setting: 'id' },
      ').',
    ]);
  });

  it.each([
    ['Try --max-gap 1.5h.', 'max-gap', '1.5h'],
    ['Try --max-speed 12km/h.', 'max-speed', '12km/h'],
    ['Try --skip 1.', 'skip', '1'],
    ['Try --date-order dmy.', 'date-order', 'dmy'],
    ['Try --crs EPSG:4326.', 'crs', 'EPSG:4326'],
  ])('offers the value in "%s"', (message, setting, value) => {
    expect(splitAtMentions(message)).toEqual(['Try ', { setting, value }, '.']);
  });

  it('does not offer a mere example', () => {
    expect(splitAtMentions('as in --crs EPSG:32633')).toEqual([
      'as in ',
      { setting: 'crs' },
      ' EPSG:32633',
    ]);
  });

  it('leaves the text of users alone, and flags without a control', () => {
    const message = String.raw`a--id.csv: "x\" --skip 9" is odd. See --constructor.`;
    expect(splitAtMentions(message)).toEqual([message]);
  });
});
