import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read, refusal, SEEDED, sketch } from './read.js';

const TIDY = 'id,lon,lat\nZoë,1.5,2.25\nZoë,-3.5,4.75\n007,5.5,-6.125\n';
const TRACKS = ['Zoë: 1.5 2.25, -3.5 4.75', '007: 5.5 -6.125'];
const withHeader = (header: string): string => TIDY.replace('id,lon,lat', header);
const below = (rows: string): string => TIDY.replace('lat\n', `lat\n${rows}\n`);

describe('a table gives the same tracks', () => {
  it.each(
    Object.entries({
      'when tidy': TIDY,
      'with tabs': TIDY.replaceAll(',', '\t'),
      'with bars': TIDY.replaceAll(',', ' | '),
      'with runs of spaces': TIDY.replaceAll(',', '   '),
      'with semicolons and decimal commas': TIDY.replaceAll(',', ';').replaceAll('.', ','),
      'with quoted decimal commas': TIDY.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"'),
      'with mixed line ends': TIDY.replace('\n', '\r').replace('\n', '\r\n').trimEnd(),
      'with a byte-order mark': `\ufeff${TIDY}`,
      'in UTF-16': Buffer.from(`\ufeff${TIDY}`, 'utf16le'),
      'in big-endian UTF-16 with no mark': Buffer.from(TIDY, 'utf16le').swap16(),
      'in Windows-1252': Buffer.from(TIDY, 'latin1'),
      'below a title': `Survey, spring\n\n,,\n${TIDY}`,
      'below a comment that names the columns': `# lat,lon,id\n${TIDY}`,
      'with a row of units': below(',degrees_east,degrees_north'),
      'with comments and empty rows': `${below('# first day\n\n,,')}# end\n`,
      'with the header repeated': TIDY.replace('007', 'id,lon,lat\n007'),
      'with a row of totals': `${TIDY}Total,3.5,0.875\n`,
      'with trailing delimiters': TIDY.replace(/(\d)\n/g, '$1,\n'),
      'with row names from R': 'id lon lat\n1 Zoë 1.5 2.25\n2 Zoë -3.5 4.75\n3 007 5.5 -6.125',
      'with units in the header': withHeader('Animal ID,Longitude (°E),LATITUDE [deg]'),
      'with longitudes up to 360': TIDY.replace('-3.5', '356.5'),
      'with hemisphere letters': TIDY.replace('-3.5', '3.5W').replace('-6.125', 'S 6.125'),
      'in degrees, minutes and seconds': TIDY.replace('-6.125', `6°07'30"S`).replace('1.5', '1 30'),
      'with hemisphere columns':
        'id,lon,E/W,lat,N/S\nZoë,1.5,E,2.25,N\nZoë,3.5,W,4.75,N\n007,5.5,E,6.125,S',
      'with a typographic minus and an exponent': TIDY.replace('-3.5', '−0.35e1'),
      'with full-width digits': TIDY.replace('-3.5', '－３．５'),
    }),
  )('%s', async (_, file) => {
    expect(sketch(await read(file))).toEqual(TRACKS);
  });

  it('with a warning that names a row whose unused cells are too few or too many', async () => {
    for (const tail of ['', ',,']) {
      const reading = await read(
        `id,lon,lat,note\nZoë,1.5,2.25,\nZoë,-3.5,4.75${tail}\n007,5.5,-6.125,`,
      );
      expect(sketch(reading)).toEqual(TRACKS);
      expect(reading.warnings.join()).toMatch(/line 3.*shifted/);
    }
  });

  it('with columns given by number, with or without a header', async () => {
    const options = { id: '1', lon: '2', lat: '3' };
    for (const header of ['', 'a,b,c', 'A title']) {
      expect(sketch(await read(withHeader(header), options))).toEqual(TRACKS);
    }
  });

  it('in the rows that are sampled and in those that are streamed', async () => {
    const odd = 'a,"1,5",2N\n# note\nid,lon,lat\n\na,NA,NA\na,0,0\n#a,9,9\na, 3 ,4,\n';
    const reading = await read(`id,lon,lat\n${odd}${'b,7.5,8\n'.repeat(25_000)}${odd}`);
    expect(sketch(reading)[0]).toBe('a: 1.5 2, 3 4, 1.5 2, 3 4');
    expect(reading.dropped).toEqual({
      'heading or comment': 4,
      'no position': 2,
      'at 0,0': 2,
      'commented out': 2,
    });
  });
});

describe('columns', () => {
  it.each([
    ['tag-local-identifier,individual-local-identifier', 'individual-local-identifier'],
    ['vehicle_id,TripID', 'TripID'],
    ['name,MMSI', 'MMSI'],
  ])('of %s, the id is %s', async (names, id) => {
    const { files } = await read(`${names},lon,lat\np,q,1,2\np,q,3,4`);
    expect(files[0].columns.id).toBe(id);
  });

  it('an id that never repeats yields to one that does', async () => {
    expect(sketch(await read('id,name,x,y\n1,a,1,2\n2,a,3,4'))).toEqual(['a: 1 2, 3 4']);
  });

  it('the only id is used though it never repeats, with a warning', async () => {
    const reading = await read('id,x,y\n007,1,2\n7,3,4');
    expect(sketch(reading)).toEqual(['007: 1 2', '7: 3 4']);
    expect(reading.warnings.join()).toMatch(/single fix/);
  });

  it('with no id each file is one track, with a warning', async () => {
    const reading = await read(['x,y\n1,2\n3,4', 'x,y\n5,6']);
    expect(sketch(reading)).toEqual(['a: 1 2, 3 4', 'b: 5 6']);
    expect(reading.warnings.join()).toMatch(/`id`/);
  });

  it('longitude and latitude beat x and y, unless those are asked for', async () => {
    const file = 'id,x,y,lat,lon,alt\na,500,600,2,1,30';
    expect(sketch(await read(file))).toEqual(['a: 1 2']);
    expect(sketch(await read(file, { z: 'ALT' }))).toEqual(['a: 1 2 30']);
    const planar = await read(file, { x: 'x' });
    expect([planar.geographic, ...sketch(planar)]).toEqual([false, 'a: 500 600']);
  });

  it('a header can say that longitudes count westward', async () => {
    expect(sketch(await read('id,Longitude (°W),lat\na,70.5,2'))).toEqual(['a: -70.5 2']);
  });

  it('x and y that look like degrees earn a warning', async () => {
    expect((await read('id,x,y\na,10.1,50.2\na,10.2,50.3')).warnings.join()).toMatch(/`lon`/);
    expect((await read('id,x,y\na,0,0.5\na,10,3')).warnings).toEqual([]);
  });

  it('a comma before three digits needs other rows or a flag to settle it', async () => {
    const file = 'id;x;y\na;451,250;206,100';
    expect(await refusal(file)).toMatch(/line 2.*`decimalMark: "comma"`/);
    expect(sketch(await read(file, { decimalMark: 'point' }))).toEqual(['a: 451250 206100']);
    expect(sketch(await read(`${file}\na;1.234;0,5`))).toEqual(['a: 451.25 206.1, 1234 0.5']);
  });
});

describe('dropped rows', () => {
  const file = `id,lon,lat,visible,manually-marked-outlier
a,1,2,true,
a,,,false,
a,-999,-999,true,
a,3,4,FALSE,
a,5,6,true,TRUE
a,0,0,true,
a,181,91,true,
,7,8,true,
a,181,9,true,false`;

  it('are counted by reason, and all but a missing position warn', async () => {
    const reading = await read(file);
    expect(sketch(reading)).toEqual(['a: 1 2, -179 9']);
    expect(reading.dropped).toEqual({
      'no position': 2,
      'not visible': 1,
      'marked as an outlier': 1,
      'at 0,0': 1,
      'position not available': 1,
      'no id': 1,
    });
    expect(reading.warnings).toHaveLength(5);
  });

  it('can be kept', async () => {
    const reading = await read(file, { keepOutliers: true, keepZeros: true });
    expect(sketch(reading)).toEqual(['a: 1 2, 3 4, 5 6, 0 0, -179 9']);
  });

  it('are reported when they take a whole track with them', async () => {
    expect((await read(`${TIDY}elm,NA,NA`)).warnings.join()).toMatch(/left out.*"elm"/);
  });

  it('and the fixes add up to the rows', async () => {
    const cell = fc.constantFrom('', 'NA', '0', '91', '12.5', '-3');
    const row = fc.tuple(fc.constantFrom('a', 'b', 'c'), cell, cell, fc.constantFrom('', 'true'));
    const property = fc.asyncProperty(fc.array(row), async (rows) => {
      const text = ['id,lon,lat,outlier', 'a,1,1,', ...rows.map((cells) => cells.join())].join(
        '\n',
      );
      const { tracks, dropped } = await read(text, { only: ['a'] });
      const lost = Object.values(dropped).reduce((sum, count) => sum + count, 0);
      expect(tracks.coords.length / 2 + lost).toBe(rows.length + 1);
    });
    await fc.assert(property, SEEDED);
  });
});

describe('a table is refused', () => {
  it.each([
    ['when empty', ' \n', /a: the file is empty/],
    ['with only a header', 'id,lon,lat\n', /no rows/],
    ['with no usable fix', 'id,lon,lat\na,,', /1 no position/],
    ['with no coordinates', 'id,mass\na,3', /"id", "mass".*`lon`/],
    ['with a geometry cut short', 'id,wkt\na,"POINT (1 2"', /line 2.*truncated/],
    ['with a cell too many', `${TIDY}a,1,5,2,5`, /line 5.*5 cells.*3 columns/],
    ['with a cell too few', `${TIDY}a,1`, /line 5.*truncated/],
    ['with words for a coordinate', `${TIDY}a,near 3,2`, /line 5.*"near 3".*`lon`/],
    ['with a latitude beyond 90', `${TIDY}a,40,116`, /line 5.*swapped/],
    ['with hemispheres in the wrong columns', `${TIDY}a,40N,16E`, /line 5.*swapped/],
    ['with both a minus and a hemisphere', `${TIDY}a,-4W,16N`, /line 5/],
    ['with metres for degrees', `${TIDY}a,451000,206000`, /line 5.*`x`/],
    ['with a second header in another order', `${TIDY}id,lat,lon\na,1,2`, /line 5/],
  ])('%s', async (_, file, message) => {
    expect(await refusal(file)).toMatch(message);
  });

  it('when a flag names no column', async () => {
    expect(await refusal(TIDY, { id: 'bird' })).toMatch(/`id` "bird".*"id", "lon", "lat"/);
    expect(await refusal(TIDY, { lat: '4' })).toMatch(/`lat` "4"/);
  });

  it('when only names an id that is not there', async () => {
    expect(await refusal(TIDY, { only: ['007', '7'] })).toMatch(/the id "7".*"007", "Zoë"/);
  });
});

it('warns of two pairs of coordinates with the same names, as a join leaves them', async () => {
  const joined = 'id,lon,lat,lon,lat\na,1,2,3,4\na,1,3,3,5';
  expect((await read(joined)).warnings).toEqual([expect.stringMatching(/"lon".*by number/)]);
  expect((await read(joined, { lon: '4', lat: '5' })).warnings).toEqual([]);
});
