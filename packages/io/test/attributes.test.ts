import { describe, expect, it } from 'vitest';
import { read, refusal } from './read.js';

const TABLE = `id,lon,lat,Status,home
ash,1,1,well,h1
elm,2,2,well,h2
ash,1,2,sick,h1
elm,,,dead,h2
oak,,,sick,h3
`;

describe('keepColumns', () => {
  it('gives each track the values of its first row, and lists those that vary', async () => {
    const { tracks, varying } = await read(TABLE, { keepColumns: ['status', 'home'] });
    expect(tracks.attributes).toEqual({ status: ['well', 'well'], home: ['h1', 'h2'] });
    const values = ['well', 'sick'].map((status) => ({ status, home: 'h1' }));
    expect(varying).toEqual([{ track: 0, values }]);
  });

  it('stays in step with the tracks that `where` leaves', async () => {
    const { tracks } = await read(TABLE, { keepColumns: ['home'], where: { home: 'h2' } });
    expect([tracks.ids, tracks.attributes]).toEqual([['elm'], { home: ['h2'] }]);
  });

  it('sees one odd row deep in a table that is read in batches, outside the window', async () => {
    const rows = Array.from({ length: 6000 }, (_, i) => {
      const time = new Date(Date.UTC(2024, 0, 1) + 1000 * i).toISOString();
      return `t${i % 3},${time},8.${i},47.5,${i === 5002 ? 'sick' : 'well'}\n`;
    });
    const window = { first: Date.UTC(2024, 0, 1), last: Date.UTC(2024, 0, 1, 0, 1) };
    const options = { keepColumns: ['status'], window };
    const { varying } = await read(`id,time,lon,lat,status\n${rows.join('')}`, options);
    expect(varying).toEqual([{ track: 1, values: [{ status: 'well' }, { status: 'sick' }] }]);
  });

  it.each([
    ['Point', [1, 2]],
    [
      'LineString',
      [
        [1, 2],
        [3, 4],
      ],
    ],
  ])('keeps the properties of a %s', async (type, coordinates) => {
    const features = [7, null].map((herd) => ({
      type: 'Feature',
      properties: { herd },
      geometry: { type, coordinates },
    }));
    const text = JSON.stringify({ type: 'FeatureCollection', features });
    const { tracks } = await read(text, { keepColumns: ['herd'] });
    expect(tracks.attributes).toEqual({ herd: ['7', ''] });
  });

  it('refuses an unknown column, and a format that has none', async () => {
    const options = { keepColumns: ['age'] };
    expect(await refusal(TABLE, options)).toContain('`keepColumns` "age" names nothing');
    const gpx = '<gpx><trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>';
    expect(await refusal(gpx, options)).toContain('GPX has no columns, so `keepColumns`');
  });
});
