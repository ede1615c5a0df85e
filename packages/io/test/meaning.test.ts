import { describe, expect, it } from 'vitest';
import { readTracks } from '../src/index.js';
import { encode, oneTrack, read, refusal, sketch, timesOf } from './read.js';

const table = (...rows) => rows.join('\n');
const point = (x, properties) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [x, 50] },
  properties,
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const hour = (h) => `2024-03-01T0${h}:00:00Z`;
const named = (files, options) =>
  readTracks(
    Object.entries(files).map(([name, text]) => ({ name, bytes: encode(text) })),
    options,
  );
const gpx = (...tracks) =>
  `<gpx>${tracks
    .map(
      (fixes, i) =>
        `<trk><name>t${i}</name><trkseg>${fixes
          .map(([x, h, y = 50]) => `\n<trkpt lon="${x}" lat="${y}"><time>${hour(h)}</time></trkpt>`)
          .join('')}</trkseg></trk>`,
    )
    .join('')}</gpx>`;

describe('an id column', () => {
  it.each(['', 'N/A', 'NA', '-'])('is passed over if it is all "%s"', async (blank) => {
    const text = table('animal,collar,x,y', `${blank},p,1,0`, `${blank},q,2,0`, `${blank},p,3,0`);
    expect(sketch(await read(text))).toEqual(['p: 1 0, 3 0', 'q: 2 0']);
  });

  it.each(['idcollar', 'ID_Animal', 'id trip', 'IdVehicle'])('may be named %s', async (name) => {
    expect(sketch(await read(table(`${name},x,y`, 'p,1,0', 'q,2,0')))).toHaveLength(2);
  });

  it('is found among the properties of wrapped features', async () => {
    const locations = [1, 2, 3].map((x) => point(x, { device_id: 'pq'[x % 2], time: hour(x) }));
    expect(sketch(await read(JSON.stringify({ locations })))).toEqual(['q: 1 50, 3 50', 'p: 2 50']);
  });

  it.each(['individual,individu_1', 'individu_1,individual'])(
    'is the animal and not its species, under the cut names %s',
    async (names) => {
      const rows = ['Ursus arctos,p,1,0', 'Canis lupus,q,2,0', 'Ursus arctos,p,3,0'];
      expect(sketch(await read(table(`${names},x,y`, ...rows)))).toEqual(['p: 1 0, 3 0', 'q: 2 0']);
    },
  );

  it('earns the first warning if it makes one track of several collars', async () => {
    const text = table('animal,collar,lon,lat', 'deer,p,0,0', 'deer,p,1,1', 'deer,q,2,1');
    const { warnings } = await read(text);
    expect(warnings).toHaveLength(2);
    expect(warnings[0]).toMatch(/one track.*"deer".*`id: "collar"`/);
  });

  it('earns a warning if it only numbers the rows of each file', async () => {
    const file = (y) =>
      table('id,time,x,y', ...[1, 2, 3].map((i) => `${i},${hour(i + y)},${i},${y}`));
    expect((await read([file(0), file(4)])).warnings[0]).toMatch(/number the rows.*`id: "file"`/);
  });
});

describe("the file's name", () => {
  const line = { type: 'LineString', coordinates: [[1, 50], [2, 50]] }; // prettier-ignore
  const points = collection(point(2, { time: hour(2) }), point(1, { time: hour(1) }));
  const waypoints = [1, 2].map((x) => `<wpt lon="${x}" lat="50"><time>${hour(x)}</time></wpt>`);

  it.each([
    ['a table', table('name,lon,lat', 'p,1,50', 'q,2,50')],
    ['points', points],
    ['a line', JSON.stringify(line)],
    ['records', '[{"lon":1,"lat":50},{"lon":2,"lat":50}]'],
  ])('is the id of %s on request', async (_, text) => {
    const reading = await named({ 'herd/ash.txt': text }, { id: 'file' });
    expect(sketch(reading)).toEqual(['ash: 1 50, 2 50']);
    expect(reading.warnings).toEqual([]);
    expect((await named({ 'herd/ash.txt': text }, { id: 'folder' })).tracks.ids).toEqual(['herd']);
  });

  it('combines with a column, and yields to one of that name', async () => {
    const text = table('trip,x,y', '1,1,0', '2,2,0');
    expect((await named({ 'p.csv': text }, { id: 'file,trip' })).tracks.ids).toEqual([
      'p/1',
      'p/2',
    ]);
    expect((await read(table('file,x,y', 'q,1,0'), { id: 'file' })).tracks.ids).toEqual(['q']);
  });

  it('warns when two folders have a file of one name', async () => {
    const { warnings } = await named({ 'p/a.json': points, 'q/a.json': points }, { id: 'file' });
    expect(warnings[0]).toMatch(/same name as p\/a.json.*`id: "folder"`/);
  });

  it.each([points, `<gpx>${waypoints.join('')}</gpx>`])(
    'is suggested for timed points with no id',
    async (text) => {
      expect((await read(text)).warnings).toEqual([expect.stringContaining('`id: "file"`')]);
    },
  );
});

describe('the time of a fix', () => {
  const noon = '2024-03-01T12:00:00.000Z';

  it.each([
    ['t;tst', 'u;1709294400'],
    ['t;tst', '21.5;1709294400'],
    ['date;bestMsgDate;locationDate', `${hour(1)};${hour(1)};${noon}`],
    ['timestamp;position_timestamp', `${hour(1)};1709294400`],
    ['message_timestamp;gps_timestamp', `${hour(1)};${noon}`],
    ['fix_date;fix_time', '2024-03-01 00:00:00;12:00'],
    ['date;time', '2024061;12:00'],
    ['julian date;time', '2024061;1200'],
    ['time', '2024-061T12:00:00Z'],
  ])('is found in %s = %s', async (header, cells) => {
    expect(timesOf(await read(oneTrack(header, cells)))).toEqual([noon]);
  });

  it.each([
    ['ymd', '240301', '241231'],
    ['ymd', '24/03/01', '24/12/31'],
    ['dmy', '10324', '311224'],
    ['mdy', '030124', '123124'],
  ])('may be written %s as %s', async (dateOrder, march, december) => {
    const text = oneTrack('date;time', `${december};000000`, `${march};120000`);
    expect(timesOf(await read(text, { dateOrder }))).toEqual([noon, '2024-12-31T00:00:00.000Z']);
  });

  it('may be twelve digits, with a short year or a whole one', async () => {
    for (const cell of ['240301120000', '202403011200'])
      expect(timesOf(await read(oneTrack('time', cell), { dateOrder: 'ymd' }))).toEqual([noon]);
    expect((await read(oneTrack('time', '240301120000'))).warnings).toHaveLength(1);
  });

  it('asks for the order of six digits', async () => {
    const { warnings } = await read(oneTrack('date;time', '240301;120000'));
    expect(warnings).toEqual([expect.stringContaining('`dateOrder: "ymd"`')]);
  });
});

describe('rows above the header', () => {
  it('are counted, and are no fixes', async () => {
    const reading = await read(table('min,-180,-90', 'max,180,90', 'id,lon,lat', 'p,1,2'));
    expect(sketch(reading)).toEqual(['p: 1 2']);
    expect(reading.dropped).toEqual({ 'above the header': 2 });
  });

  it('are an error when the header was sorted in among them', async () => {
    const rows = Array.from({ length: 12 }, (_, i) => `a,${i},2`);
    expect(await refusal(table(...rows, 'id,lon,lat', 'p,1,2'))).toMatch(/line 13.*to the top/);
    expect(await refusal(table('a,1,2', 'id,lon,lat'))).toMatch(/line 2.*to the top/);
  });
});

describe('a position', () => {
  it('is not taken from lists of numbers that nothing explains', async () => {
    const record = (name) => JSON.stringify({ id: 'p', [name]: [[0, 50, 10], [60, 51, 11]] }); // prettier-ignore
    for (const name of ['trace', 'track'])
      expect(await refusal(record(name))).toMatch(/lists of numbers/);
  });

  it('may be named utm_e and utm_n', async () => {
    expect(sketch(await read('id,utm_n,UTM E\np,5000,400'))).toEqual(['p: 400 5000']);
  });

  it('may be named in a comment whose words are parted by spaces', async () => {
    expect(sketch(await read('# id lon lat\np q,1,2\np q,3,4'))).toEqual(['p q: 1 2, 3 4']);
  });

  it.each([
    ['latlng', '50.5,10.25', {}],
    ['lon/lat', '10.25 50.5', {}],
    ['Location', '(50.5, 10.25)', { lat: 'Location' }],
    ['spot', '10,25; 50,5', { lon: 'spot' }],
    ['GPS', `10°15'E 50°30'N`, {}],
  ])('may fill one cell, %s = %s', async (name, cell, options) => {
    const reading = await read(`id\t${name}\np\t${cell}\np\t`, options);
    expect(sketch(reading)).toEqual(['p: 10.25 50.5']);
    expect([reading.warnings, reading.dropped]).toEqual([[], { 'no position': 1 }]);
  });

  it('in one cell warns only if its order is a guess', async () => {
    const guessed = await read('id,Position\np,"50.5,10.25"');
    expect(sketch(guessed)).toEqual(['p: 10.25 50.5']);
    expect(guessed.warnings).toEqual([expect.stringContaining('`lon: "Position"`')]);
    const evident = await read('id,Position\np,"116.5,40.25"');
    expect([sketch(evident), evident.warnings]).toEqual([['p: 116.5 40.25'], []]);
  });
});

describe("a file's own marks", () => {
  it.each([
    ['valid', 'false', 'true'],
    ['VALID', 'No fix', 'SPS'],
    ['FixType', 'No Fix', '3D'],
  ])('drop a row with %s = %s', async (name, bad, good) => {
    const text = oneTrack(name, good, bad);
    const reading = await read(text);
    expect([sketch(reading), reading.dropped]).toEqual([['a: 1 0'], { 'no fix': 1 }]);
    expect((await read(text, { keepOutliers: true })).dropped).toEqual({});
  });

  it('keep an outlier that was marked valid by hand', async () => {
    const header = 'algorithm-marked-outlier;manually-marked-valid';
    expect(sketch(await read(oneTrack(header, 'true;true', 'true;', ';false')))).toEqual([
      'a: 1 0, 3 0',
    ]);
  });

  it('make longitude 181 unavailable in AIS alone', async () => {
    const rows = ',lon,lat\n7,181,50\n7,179,50';
    expect((await read(`MMSI${rows}`)).dropped).toEqual({ 'position not available': 1 });
    expect(sketch(await read(`id${rows}`))).toEqual(['7: -179 50, 179 50']);
  });
});

describe('an impossible position', () => {
  const lats = [50, 51, 400, 52, 53];
  const csv = (ys) => table('id,lon,lat', ...ys.map((y) => `p,10,${y}`));

  it.each([
    ['a table', csv(lats), /^a, line 4/],
    ['a table, unreadable', csv(lats.with(2, '5x1')), /^a, line 4/],
    ['GPX', gpx(lats.map((y, i) => [10, i, y])), /^a, line 4/],
    [
      'GeoJSON',
      JSON.stringify({ type: 'LineString', coordinates: lats.map((y) => [10, y]) }),
      /^a, feature 1/,
    ],
  ])('is dropped, counted and named in %s', async (_, text, place) => {
    const reading = await read(text);
    expect(sketch(reading)[0]).toMatch(/: 10 50, 10 51, 10 52, 10 53$/);
    expect(reading.dropped).toEqual({ 'impossible position': 1 });
    expect(reading.warnings).toEqual([expect.stringMatching(place)]);
  });

  it('is an error where it is common', async () => {
    const ys = Array.from({ length: 200 }, (_, i) => (i % 20 === 3 ? 116 : 40));
    expect(await refusal(csv(ys))).toMatch(/line 5.*swapped.* 9 more/);
  });

  it('is an error where a track runs on over the pole, as swapped columns do', async () => {
    const ys = Array.from({ length: 200 }, (_, i) => -88.02 - i / 100);
    expect(await refusal(csv(ys))).toMatch(/swapped/);
  });
});

describe('a line whose times run backwards', () => {
  const text = gpx([[2, 2], [1, 1], [3, 3]]); // prettier-ignore

  it('keeps its order, with a warning', async () => {
    const reading = await read(text);
    expect(sketch(reading)).toEqual(['t0: 2 50, 1 50, 3 50']);
    expect(reading.warnings).toEqual([expect.stringMatching(/backwards.*T02.*T01.*`sortByTime`/)]);
  });

  it('is sorted on request', async () => {
    const reading = await read(text, { sortByTime: true });
    expect([sketch(reading), reading.warnings]).toEqual([['t0: 1 50, 2 50, 3 50'], []]);
  });
});

describe('two tracks on the same positions', () => {
  const track = (start, nudge = 0) => [1, 2, 3].map((x) => [x + nudge, start + x]);

  it('are called copies if their times agree', async () => {
    const { warnings } = await read(gpx(track(0), track(0, 4e-7)));
    expect(warnings).toEqual([expect.stringMatching(/"t0" and "t1" have the same fixes/)]);
  });

  it('are not if they ran at other times', async () => {
    expect((await read(gpx(track(0), track(1)))).warnings).toEqual([]);
  });
});

it('a rare impossible position is dropped from a large file that names its system last', async () => {
  const feature = (i) => ({
    type: 'Feature',
    properties: { id: 'p', time: hour(1), note: 'x'.repeat(5000) },
    geometry: { type: 'Point', coordinates: [i === 950 ? 1e12 : 500_000, 5_000_000] },
  });
  const features = Array.from({ length: 1000 }, (_, i) => feature(i));
  const crs = { type: 'name', properties: { name: 'EPSG:32633' } };
  const reading = await read(JSON.stringify({ type: 'FeatureCollection', features, crs }));
  expect(reading.dropped).toEqual({ 'impossible position': 1 });
  expect(reading.warnings).toEqual([expect.stringMatching(/^a, feature 951/)]);
  const longitudes = [...reading.tracks.coords].filter((_, i) => i % 2 === 0);
  expect(longitudes).toEqual(new Array(999).fill(expect.closeTo(15, 9)));
});
