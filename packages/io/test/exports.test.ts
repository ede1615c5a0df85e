// Files as R, feeds, loggers and data lakes write them.
import { describe, expect, it } from 'vitest';
import { readPlaces, readTable, readTracks } from '../src/index.js';
import { parquet, xlsx, zip } from './binary-files.js';
import { nmea } from './device-files.js';
import { asBytes, encode, read, refusal, sketch, timesOf } from './read.js';

const lines = (...rows: string[]): string => `${rows.join('\n')}\n`;
const at = (...clocks: string[]): string[] => clocks.map((clock) => `2024-06-01T${clock}:00.000Z`);
const file = (name: string, text: string) => ({ name, bytes: encode(text) });

describe('from R', () => {
  it.each([
    ['a date and its time in one column', '"id" "time" "lon" "lat"'],
    ['a date and its time in two', '"id" "date" "time" "lon" "lat"'],
  ])('row names are passed over with a warning, before %s', async (_, header) => {
    const rows = ['"1" "ash" 2024-06-01 08:00:00 1 2', '"2" "ash" 2024-06-01 09:00:00 3 4'];
    const reading = await read(lines(header, ...rows));
    expect([sketch(reading), timesOf(reading)]).toEqual([['ash: 1 2, 3 4'], at('08:00', '09:00')]);
    expect(reading.warnings).toEqual([expect.stringMatching(/line 2: .*row name/)]);
  });

  it.each([
    ['the header has a cell for them', ',id,lon,lat', 'a,1,2,3'],
    ['the times would not be under their name', 'id,time,lon,lat', '2024-06-01,1,2,3'],
    ['the positions would not', 'id,lon,lat', '1,2,note'],
  ])('a cell too many is no row name if %s', async (_, header, rest) => {
    const [cells, names] = [rest.split(',').length + 1, header.split(',').length];
    expect(await refusal(lines(header, `1,${rest}`, `2,${rest}`))).toMatch(
      `line 2: this row has ${cells} cells, but the header has ${names}`,
    );
  });

  it.each([
    ['"","id","lon","lat","hdop","geometry"', '"a",8.5,47.5,1.2,c(8.5, 47.5)'],
    ['"id","lon","lat","hdop","geometry"', '8.5,47.5,1.2,c(8.5, 47.5)'],
    ['"","id","geometry"', '"a",c(8.5, 47.5)'],
    ['"","id","geometry"', '"a","c(8.5, 47.5)"'],
    ['n,id,geometry', 'a,8.5|47.5'],
  ])('the geometry of sf is refused with the way to export it: %s %s', async (header, rest) => {
    expect(await refusal(lines(header, `1,${rest}`, `2,${rest}`))).toMatch(/st_write/);
  });

  it('a table of places or of facts is not shifted by such a geometry', async () => {
    const table = file('a', lines('"",name,lon,lat,n,geometry', '1,pond,8.5,47.5,3,c(8.5, 47.5)'));
    await expect(readPlaces(table)).rejects.toThrow(/st_write/);
    expect((await readTable(table)).rows).toMatchObject([{ name: 'pond' }]);
  });
});

it('a header in a comment that lacks a name gets both counts of cells', async () => {
  const text = lines('# id lon lat', 'a,1,2,9', 'a,3,4,9');
  expect(await refusal(text)).toMatch(/has 4 cells, but the header has 3.*`lon`/);
  expect(sketch(await read(text, { id: '1', lon: '2', lat: '3' }))).toEqual(['a: 1 2, 3 4']);
});

describe('angles with a prefix or a suffix', () => {
  it.each([
    ['gps1_lat,gps1_lon', '47.5,-8.25'],
    ['lat1,lon1', '47.5,-8.25'],
    ['latitudeE7,longitudeE7', '475000000,-82500000'],
    ['latitudeE7,longitudeE7', '47.5,-8.25'],
    ['LATE6,LNGE6', '47500000,-8250000'],
    ['lat_error,lon_error,animal_lat,animal_lon', '1,2,47.5,-8.25'],
  ])('are read from %s as %s', async (header, cells) => {
    const reading = await read(lines(`id,${header}`, `a,${cells}`));
    expect(sketch(reading)).toEqual(['a: -8.25 47.5']);
    expect(reading.warnings).toEqual([expect.stringMatching(/only pair of angles/)]);
  });

  it('are refused with the choices if there are two pairs', async () => {
    const message = await refusal(lines('id,lat1,lon1,lat2,lon2', 'a,1,2,3,4'));
    expect(message).toMatch(/"lon1".*"lat1".*, or .*"lon2".*"lat2"/);
  });

  it('give way to x and y, and to a geometry', async () => {
    for (const [header, cells] of [
      ['x,y', '500,600'],
      ['wkt', 'POINT (500 600)'],
    ]) {
      const text = lines(`id,my_lat,my_lon,${header}`, `a,1,2,${cells}`);
      expect(sketch(await read(text))).toEqual(['a: 500 600']);
    }
  });

  it('add no fix from a table of deployments beside the tracks', async () => {
    const deployments = lines('animal-id,deploy-on-latitude,deploy-on-longitude', 'b,5,6');
    const archive = zip({ 'a.csv': lines('id,lon,lat', 'a,1,2'), 'b.csv': deployments });
    expect(sketch(await read(archive))).toEqual(['a: 1 2']);
  });
});

describe('a column that ends in id', () => {
  const table = (header: string, ...cells: string[]): string =>
    lines(`${header},time,x,y`, ...cells.map((one, i) => `${one},2024-06-0${i + 1},${i},0`));

  it.each([
    table('participant_id', 'a', 'b', 'a'),
    table('participantid,valid,ward_id', 'a,1,w', 'b,1,w', 'a,1,w'),
    table('DeployID,study_id', 'a,s', 'b,s', 'a,s'),
    table('id,participant_id,upload_id', '1,a,u', '2,b,v', '3,a,w'),
  ])('names the tracks if it alone repeats: %#', async (text) => {
    const reading = await read(text);
    expect(sketch(reading)).toEqual(['a: 0 0, 2 0', 'b: 1 0']);
    expect(reading.warnings[0]).toMatch(/was taken for the tracks' id/);
  });

  it.each([
    ['it never repeats', table('upload_id', 'u', 'v', 'w'), undefined],
    ['another repeats too', table('herd_id,farm_id', 'a,f', 'b,f', 'a,f'), undefined],
    ['the animals have names', table('animal,herd_id', 'a,h', 'b,h', 'c,h'), 'animal'],
  ])('does not if %s', async (_, text, id) => {
    expect((await read(text)).files[0].columns.id).toBe(id);
  });

  it('does not join points that have no times', async () => {
    const features = [1, 2, 3].map((x) => ({
      type: 'Feature',
      properties: { county_id: 7 },
      geometry: { type: 'Point', coordinates: [x, 5] },
    }));
    const { tracks } = await read(JSON.stringify({ type: 'FeatureCollection', features }));
    expect(tracks.ids).toHaveLength(3);
  });

  it.each([
    ['bikes', (name, lon) => ({ bike_id: name, lon, lat: 5 })],
    [
      'buses',
      (name, longitude, id) => ({
        id,
        vehicle: {
          position: { latitude: 5, longitude },
          timestamp: 1_717_228_800 + longitude,
          vehicle: { id: name },
        },
      }),
    ],
  ])('joins the snapshots of a feed of %s', async (_, record) => {
    const snapshot = (...records) => JSON.stringify({ data: { records } });
    const first = snapshot(record('a', 1, 1), record('b', 2, 2));
    const second = snapshot(record('b', 3, 1), record('a', 4, 2));
    expect(sketch(await read([first, second]))).toEqual(['a: 1 5, 4 5', 'b: 2 5, 3 5']);
  });
});

it('the sheets of workbooks name the tracks', async () => {
  const sheet = (x: number) => [
    ['x', 'y'],
    [x, 0],
  ];
  const books = [xlsx({ ash: sheet(1), elm: sheet(2) }), xlsx({ ash: sheet(3) })];
  expect(sketch(await read(books, { id: 'sheet' }))).toEqual(['ash: 1 0, 3 0', 'elm: 2 0']);
  expect(await refusal(lines('x,y', '1,2'), { id: 'sheet' })).toMatch(/names nothing/);
});

describe('a data lake', () => {
  const part = lines('id,x,y', 'a,1,2');

  it.each([
    ['fixes/_delta_log/000.json', /Delta Lake.*format\("delta"\)/],
    ['metadata/v2.metadata.json', /Iceberg.*format\("iceberg"\)/],
  ])('with %s is refused', async (log, message) => {
    expect(await refusal(zip({ 'part.csv': part, [log]: '{}' }))).toMatch(message);
  });

  it('is read without what a job left unfinished', async () => {
    const reading = await read(zip({ 'part.csv': part, '_temporary/0/part.csv': part }));
    expect([sketch(reading), reading.warnings]).toEqual([['a: 1 2'], []]);
  });

  /** One fix at 2024-06-01 08:00, written by pyarrow. The tests' own writer has no INT96. */
  const INT96 = atob(
    [
      'UEFSMRUAFSQVJCwVAhUAFQYVBhwAAAACAAAAAgEAAMWFMRoAAC+LJQAVABUcFRwsFQIVABUGFQYcAAAAAgAAAAIBAA',
      'AAAAAAIEAVABUcFRwsFQIVABUGFQYcAAAAAgAAAAIBAAAAAACAR0AVBBlMNQAYBnNjaGVtYRUGABUGJQIYBHRpbWUA',
      'FQolAhgDbG9uABUKJQIYA2xhdAAWAhkcGTwmABwVBhklBgAZGAR0aW1lFQAWAhZKFkomCEkcFQAVABUCADwpBhkmAA',
      'IAAAAmABwVChklBgAZGANsb24VABYCFkIWQiZSSRwVABUAFQIAPCkGGSYAAgAAACYAHBUKGSUGABkYA2xhdBUAFgIW',
      'QhZCJpQBSRwVABUAFQIAPCkGGSYAAgAAABbOARYCJggWzgEAKCBwYXJxdWV0LWNwcC1hcnJvdyB2ZXJzaW9uIDI1Lj',
      'AuMBk8HAAAHAAAHAAAAPUAAABQQVIx',
    ].join(''),
  );

  it.each([
    ['parquet-cpp', '06:00', []],
    ['parquet-mr ', '08:00', [expect.stringMatching(/INT96 times in UTC/)]],
  ])('has INT96 times, which from %s are %s UTC', async (writer, clock, warnings) => {
    const bytes = asBytes(INT96.replace('parquet-cpp', writer));
    const reading = await read(bytes, { timeZone: '+02:00', id: 'file' });
    expect([timesOf(reading), reading.warnings]).toEqual([at(clock), warnings]);
  });
});

it("a visit inside another in Google's Timeline is dropped, and one on its own is kept", async () => {
  const visit = (hierarchyLevel, lon: number, ...clocks: string[]) => ({
    startTime: at(...clocks)[0],
    endTime: at(...clocks)[1],
    visit: { hierarchyLevel, topCandidate: { placeLocation: { latLng: `5°, ${lon}°` } } },
  });
  const semanticSegments = [
    visit(1, 3, '07:00', '08:00'),
    visit('1', 2, '08:00', '09:00'),
    visit(0, 1, '08:00', '10:00'),
  ];
  const reading = await read(JSON.stringify({ semanticSegments }));
  expect(sketch(reading)).toEqual(['a: 3 5, 3 5, 1 5, 1 5']);
  expect(reading.dropped).toEqual({ 'inside another visit': 1 });
});

it('each moving feature may spell its times in its own way', async () => {
  const [iso] = at('08:00');
  const features = [Date.parse(iso), iso, Date.parse(iso) / 1000].map((time, x) => ({
    type: 'Feature',
    temporalGeometry: { type: 'MovingPoint', datetimes: [time], coordinates: [[x, 5]] },
  }));
  const reading = await read(JSON.stringify({ type: 'FeatureCollection', features }));
  expect(timesOf(reading)).toEqual([iso, iso, iso]);
});

describe('an id in two Unicode forms', () => {
  const FORMS = ['Zo\u00eb', 'Zoe\u0308'];

  it.each(FORMS)('is one track, which either form selects: %#', async (form) => {
    const text = lines('id,seq,x,y', `${FORMS[1]},1,1,0`, 'b,1,9,9', `${FORMS[0]},2,2,0`);
    const reading = await read([text], { only: [form] });
    expect([sketch(reading), reading.warnings]).toEqual([[`${FORMS[0]}: 1 0, 2 0`], []]);
  });

  it('is found in the name of a file', async () => {
    const sources = [file(`${FORMS[1]}.csv`, lines('x,y', '1,2'))];
    const { tracks } = await readTracks(sources, { id: 'file', only: [FORMS[0]] });
    expect(tracks.ids).toEqual([FORMS[0]]);
  });

  it('is found in a row group whose ids all sort before the other form', async () => {
    const data = [...Array(400).fill('A'), 'Zoa', FORMS[1], 'Zoo'];
    const axes = ['x', 'y'].map((name) => ({ name, data: data.map((_, i) => i + 0.5) }));
    const bytes = parquet({ columnData: [{ name: 'id', data }, ...axes], rowGroupSize: 400 });
    expect(sketch(await read(bytes, { only: [FORMS[0]] }))).toEqual([`${FORMS[0]}: 401.5 401.5`]);
  });
});

describe('a line with timed points at its vertices', () => {
  const kml = (points: [number, string][], line: number[], lineFirst: boolean): string => {
    const marks = points.map(
      ([x, time]) =>
        `<Placemark><TimeStamp><when>${time}</when></TimeStamp><Point><coordinates>${x},5</coordinates></Point></Placemark>`,
    );
    const path = line.map((x) => `${x},5`).join(' ');
    const mark = `<Placemark><LineString><coordinates>${path}</coordinates></LineString></Placemark>`;
    return `<kml>${(lineFirst ? [mark, ...marks] : [...marks, mark]).join('')}</kml>`;
  };
  const geoJson: typeof kml = (points, line, lineFirst) => {
    const feature = (type, coordinates, properties = {}) =>
      JSON.stringify({ type: 'Feature', properties, geometry: { type, coordinates } });
    const marks = points.map(([x, time]) => feature('Point', [x, 5], { time }));
    const mark = feature('LineString', line.map((x) => [x, 5])); // prettier-ignore
    return lines(...(lineFirst ? [mark, ...marks] : [...marks, mark]));
  };
  const times = at('08:00', '09:00', '10:00', '11:00');
  const points = [1, 1, 2, 1].map((x, i): [number, string] => [x, times[i]]);

  describe.each([kml, geoJson])('%#', (write) => {
    it.each([true, false])('takes their times, also on its way back: %s', async (lineFirst) => {
      const reading = await read(write(points, [1, 2, 1], lineFirst));
      expect(timesOf(reading)).toEqual(at('08:00', '10:00', '11:00'));
      expect(reading.dropped).toEqual({ 'loose point': 1 });
    });

    it.each([[[1, 3]], [[2, 1, 2]]])('takes none if they do not fit %s', async (line) => {
      const reading = await read(write(points, line, false));
      expect([timesOf(reading), reading.dropped]).toEqual([[], { 'loose point': 4 }]);
    });
  });
});

it('cells may be padded with NUL', async () => {
  const rows = Array.from({ length: 400 }, (_, i) => `a${'\0'.repeat(i % 3)},${i}\0\0,7\0`);
  const { tracks } = await read(lines('id,x,y', ...rows));
  expect([tracks.ids, [...tracks.coords]]).toEqual([['a'], rows.flatMap((_, i) => [i, 7])]);
});

it('NMEA has no fix where it is estimated, typed or simulated', async () => {
  const gga = [1, 2, 5, 6, 7, 8].map((n) => `GPGGA,08000${n},5030,N,00${n}00,E,${n},8,1,3,M,4,M,,`);
  const rmc = [...'EMS'].map((mode, i) => `GPRMC,09000${i},A,5030,N,00900,E,0,0,010624,,,${mode}`);
  const reading = await read(nmea(...gga, ...rmc));
  expect(sketch(reading)).toEqual(['a: 1 50.5, 2 50.5, 5 50.5']);
  expect(reading.dropped).toEqual({ 'no fix': 6 });
});

it('metres that look like degrees earn no warning once x and y are named', async () => {
  const text = lines('id,x,y', 'a,10.5,50.5', 'a,10.6,50.5');
  expect((await read(text)).warnings).toEqual([expect.stringMatching(/like degrees.*`x` and `y`/)]);
  expect((await read(text, { x: 'x', y: 'y' })).warnings).toEqual([]);
});
