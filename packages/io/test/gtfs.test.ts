import { describe, expect, it } from 'vitest';
import { zip } from './binary-files.js';
import { read, refusal, sketch } from './read.js';

const FEED = {
  'routes.txt':
    '\ufeffroute_id,agency_id,route_short_name,route_long_name\r\nr1,x,7,\r\nr2,x,7,\r\nr3,x,,"Quay, north"\r\n',
  'trips.txt': 'shape_id,route_id\nout,r1\nout,r1\nback,r1\nback,r3\nshort,r2\n',
  'shapes.txt':
    'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\nout,4,3,10\nback,6,5,1\nout,2,1,9\nback,8,7,2\nshort,9,9,1\n',
};

it('a GTFS feed that is read as one track does not join its shapes', async () => {
  expect(sketch(await read(zip(FEED), { id: 'file' }))).toEqual([
    'shapes: 1 2, 3 4 | 5 6, 7 8 | 9 9',
  ]);
});

describe('a GTFS feed by trip', () => {
  const BY_TRIP = {
    ...FEED,
    'trips.txt':
      'route_id,trip_id,service_id,shape_id\nr1,a,week,out\nr1,b,week,out\nr3,c,sunday,\nr3,d,week,lost',
    'stops.txt': 'stop_id,stop_lat,stop_lon\nquay,20,10\nmill,21,11\nhall,,',
    'stop_times.txt':
      'trip_id,stop_id,stop_sequence\nc,quay,10\na,quay,1\nc,mill,9\nd,mill,1\nd,hall,2',
  };
  const id = 'trip_id';

  it('follows the shape, or else the stops, and takes no trip for a copy', async () => {
    const reading = await read(zip(BY_TRIP), { id });
    expect(sketch(reading)).toEqual(['a: 1 2, 3 4', 'b: 1 2, 3 4', 'c: 11 21, 10 20', 'd: 11 21']);
    expect(reading.dropped).toEqual({ 'no position': 1 });
    expect(reading.warnings).toEqual([expect.stringMatching(/"c" has no shape.*1 more/)]);
  });

  it('has the columns of the trip and of its route', async () => {
    const where = { service_id: 'week' };
    const { tracks } = await read(zip(BY_TRIP), { id, where, keepColumns: ['route_long_name'] });
    expect(tracks.ids).toEqual(['a', 'b', 'd']);
    expect(tracks.attributes).toEqual({ route_long_name: ['', '', 'Quay, north'] });
    expect(await refusal(zip(BY_TRIP), { id, where: { day: 'x' } })).toMatch(/"service_id"/);
  });

  it.each([undefined, 'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n'])(
    'needs no shapes',
    async (shapes) => {
      const feed = Object.entries({ ...BY_TRIP, 'shapes.txt': shapes }).filter(([, text]) => text);
      const reading = await read(zip(Object.fromEntries(feed)), { id, only: ['a', 'c'] });
      expect(sketch(reading)).toEqual(['a: 10 20', 'c: 11 21, 10 20']);
    },
  );
});

describe('a GTFS feed by route', () => {
  it('has each shape once, as a part of every route that follows it', async () => {
    const reading = await read(zip(FEED), { id: 'route_id' });
    expect(sketch(reading)).toEqual(['r1: 1 2, 3 4 | 5 6, 7 8', 'r3: 5 6, 7 8', 'r2: 9 9']);
    expect([reading.dropped, reading.warnings]).toEqual([{}, []]);
  });

  it('takes the long name of a route that has no short one', async () => {
    expect(sketch(await read(zip(FEED), { id: 'route_short_name' }))).toEqual([
      '7: 1 2, 3 4 | 5 6, 7 8 | 9 9',
      'Quay, north: 5 6, 7 8',
    ]);
  });

  it('warns when two agencies use one name', async () => {
    const routes = FEED['routes.txt'].replace('r2,x', 'r2,y');
    const reading = await read(zip({ ...FEED, 'routes.txt': routes }), { id: 'route_short_name' });
    expect(reading.warnings).toEqual([expect.stringMatching(/routes\.txt, line 3.*named "7"/)]);
  });

  it('tells of shapes with no trip, and of trips with no shape', async () => {
    const trips = 'route_id,shape_id\nr1,out\nr2,\nr3,lost';
    const reading = await read(zip({ ...FEED, 'trips.txt': trips }), { id: 'route_id' });
    expect([sketch(reading), reading.dropped]).toEqual([['r1: 1 2, 3 4'], { 'on no route': 3 }]);
    expect(reading.warnings.join()).toMatch(/routes "r2".*no trip follows.*"lost"/);
  });

  it('needs its trips', async () => {
    expect(await refusal(FEED['shapes.txt'], { id: 'route_id' })).toMatch(/needs.*trips\.txt/);
    const feed = zip({ ...FEED, 'trips.txt': 'route_id\nr1' });
    expect(await refusal(feed, { id: 'route_id' })).toMatch(/trips\.txt.*"shape_id"/);
  });
});
