import { describe, expect, it } from 'vitest';
import { read, refusal, sketch } from './read.js';

describe('degrees and minutes in columns of their own', () => {
  it.each([
    ['Lat_deg,Lat_min,Lon_deg,Lon_min', '50,7.5,-0,30', '-0.5 50.125'],
    ['lat,lat_min,lat_sec,lon,lon_min,lon_sec', '50.0,7.0,30,10,15,', '10.25 50.125'],
    ['Lat deg,Lat min,N/S,Lon deg,Lon min,E/W', '50,30,S,10,45,W', '-10.75 -50.5'],
    ['lat,lat_min,lon,lon_min', '50.125,7.5,10.5,30', '10.5 50.125'],
    ['lat,lat_min,lat_max,lon,lon_min,lon_max', '50,49,51,10,9,11', '10 50'],
  ])('%s: %s', async (header, row, position) => {
    expect(sketch(await read(`id,${header}\na,${row}\n`))).toEqual([`a: ${position}`]);
  });

  it('need their minutes, below 60', async () => {
    const text = 'id,lat,lat_min,lon,lon_min\na,50,30,10,30\n';
    expect((await read(`${text}a,50,,10,30\n`)).dropped).toEqual({ 'no position': 1 });
    expect(await refusal(`${text}a,50,75,10,30\n`)).toMatch(/line 3: "50 75"/);
  });
});

it.each([
  ['latlng', '[[50, 10], [51, 11]]'],
  ['path_lat_lon', '[(50, 10), (51, 11)]'],
  ['lonlat', '[[10, 50], [11, 51]]'],
])('lists named %s are degrees in that order', async (name, list) => {
  const reading = await read(`id;${name}\na;${list}\n`);
  expect(sketch(reading)).toEqual(['a: 10 50, 11 51']);
  expect(reading.geographic).toBe(true);
});

it('finds the position that a browser or phone nests in coords', async () => {
  const text = JSON.stringify([{ id: 'a', coords: { latitude: 50, longitude: 10 } }]);
  expect(sketch(await read(text))).toEqual(['a: 10 50']);
});

describe('a column of UTM zones', () => {
  const inZones = (...zones: string[]): string =>
    ['id,easting,northing,zone', ...zones.map((zone) => `a,500000,5300000,${zone}`)].join('\n');

  it('warns where the zone changes', async () => {
    const { warnings } = await read(inZones('32U', '32U', '33U'));
    expect(warnings).toEqual([expect.stringMatching(/line 4: the UTM zone changes from 32/)]);
  });

  it('says nothing of a change of band, or of a zone that is left out', async () => {
    expect((await read(inZones('32U', '', '32T'))).warnings).toEqual([]);
    expect((await read(inZones('32U', '33U'), { where: { zone: '32U' } })).warnings).toEqual([]);
  });
});
