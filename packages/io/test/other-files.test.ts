import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readAreas, readPlaces, readTable } from '../src/index.js';
import { polygonsOfRings } from '../src/values/rings.js';
import { bytesOf, dbf, parquet, xlsx, zip } from './binary-files.js';
import { geoPackage, point } from './geopackage-files.js';

const file = (content) => ({ name: 'f', bytes: bytesOf(content) });
const feature = (properties, type?, coordinates?) => ({
  type: 'Feature',
  properties,
  geometry: type ? { type, coordinates } : null,
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
// prettier-ignore
const square = (x, y, r) => [[x - r, y - r], [x + r, y - r], [x + r, y + r], [x - r, y + r], [x - r, y - r]];
const kmlRing = (side, ring) =>
  `<${side}BoundaryIs><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></${side}BoundaryIs>`;

describe('a table', () => {
  const ROWS = [
    { id: '007', onset: '2024-03-01' },
    { id: 'Big Ben', onset: '2024-03-02' },
  ];
  const CELLS = ROWS.map(Object.values);
  const CSV = 'id,onset\n007,2024-03-01\nBig Ben,2024-03-02\n';
  const columns = { id: ['007', 'Big Ben'], onset: ['2024-03-01', '2024-03-02'] };

  // prettier-ignore
  it.each([
    ['with a sep line and padded headings', `sep=;\n id ; onset ;\n007;2024-03-01;\nBig Ben;2024-03-02\n`],
    ['between a title and a total', `Line list\n\n${CSV}Total,2\n`],
    ['below a preamble', `Exported,2024-04-01\n\n${CSV}`],
    ['with units and a repeated header', CSV.replace('\n', '\n,day\n') + 'id,onset\n'],
    ['parted by spaces', 'id onset\n007 2024-03-01\n"Big Ben" 2024-03-02\n'],
    ['in gzip', gzipSync(CSV)],
    ['in a zip', zip({ 'README.md': 'Hello', 'list.csv': CSV })],
    ['in xlsx', xlsx({ List: [['id', 'onset'], ['007', { days: 45352 }], ['Big Ben', { days: 45353 }]] })],
    ['in Parquet', parquet({ columnData: Object.entries(columns).map(([name, data]) => ({ name, data })) })],
    ['in JSON records', JSON.stringify(ROWS)],
    ['in JSON columns', JSON.stringify(columns)],
    ['in GeoJSON', collection(...ROWS.map((row) => feature(row)))],
    ['in a .dbf', dbf({ id: 'C', onset: 'C' }, CELLS)],
  ])('is read %s', async (_, content) => {
    expect((await readTable(file(content))).rows).toEqual(ROWS);
  });

  it('is read from a GeoPackage, with or without geometry', async () => {
    const rows = CELLS.map((cells) => [point(1, 2), ...cells]);
    const layered = geoPackage({ people: { columns: 'id TEXT, onset TEXT', rows } });
    const unlisted = `DELETE FROM gpkg_geometry_columns;
      ALTER TABLE gpkg_contents ADD data_type TEXT DEFAULT 'attributes';
      INSERT OR IGNORE INTO gpkg_contents (table_name) VALUES ('people')`;
    const plain = geoPackage({ people: { columns: 'id TEXT, onset TEXT', rows } }, '', unlisted);
    for (const bytes of [layered, plain])
      expect((await readTable(file(bytes))).rows).toMatchObject(ROWS);
  });

  it('keeps every cell, and says what it passed over', async () => {
    const { rows, warnings } = await readTable(file('Title\n,id,a,a\n0,x,1,2\n1,y,3,4,5\n2,z,6,7'));
    expect(rows[1]).toEqual({ '': '1', id: 'y', a: '3', 'a (2)': '4', 'column 5': '5' });
    expect(warnings).toEqual([
      expect.stringMatching(/line 4: this row has more cells/),
      expect.stringMatching(/line 1: passed over 1 row .*"Title"/),
    ]);
  });

  it('is the sheet that has ids, and the others are named', async () => {
    const Notes = [['key', 'meaning'], ...CELLS, ...CELLS];
    const table = await readTable(file(xlsx({ Notes, People: [['id', 'onset'], ...CELLS] })));
    expect(table.rows).toEqual(ROWS);
    expect(table.warnings).toEqual([expect.stringMatching(/"People": only this .* sheet "Notes"/)]);
  });
});

describe('places', () => {
  const STOPS = 'stop_id,stop_name,stop_lat,stop_lon,location_type\n1,Well,50,10,\n2,Door,5,1,2';
  const fence = feature({ name: 'Fence' }, 'LineString', square(3, 4, 1).slice(0, 2));
  const way = { type: 'way', center: { lat: 50, lon: 10 }, nodes: [7], tags: { name: 'Well' } };

  // prettier-ignore
  it.each([
    ['prefixed columns', 'site;depot_lon;depot_lat\nWell;10,0;50,0', undefined],
    ['a feed', zip({ 'stops.txt': STOPS, 'shapes.txt': 'shape_pt_lat,shape_pt_lon\n1,2' }), /1 row of entrances/],
    ['points beside a line', collection(fence, feature({ name: 'Well' }, 'Point', [10, 50])), /passed over 1 line/],
    ['a polygon', collection(feature({ name: 'Well' }, 'Polygon', [square(10, 50, 1)])), undefined],
    ['WKT', 'name,wkt\nWell,POINT(10 50)', /read as longitude and latitude/],
    ['Overpass', JSON.stringify({ elements: [way, { type: 'node', id: 7, lat: 1, lon: 2 }] }), /1 node/],
    ['waypoints', '<gpx><wpt lon="10" lat="50"><name>Well</name></wpt></gpx>', undefined],
    ['rows that lack a position', 'name,lon,lat\nWell,10,50\nBarn,,', /line 3: dropped/],
  ])('are read from %s', async (_, content, warning) => {
    const { places, warnings } = await readPlaces(file(content));
    expect(places).toMatchObject([{ name: 'Well', center: [10, 50] }]);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });

  it('are the vertices of lines only with a warning', async () => {
    const gpx = '<gpx><rte><rtept lon="2" lat="3"/><rtept lon="4" lat="3"/></rte></gpx>';
    for (const content of [collection(fence), gpx]) {
      const { places, warnings } = await readPlaces(file(content));
      expect(places.map(({ center }) => String(center))).toEqual(['2,3', '4,3']);
      expect(warnings).toEqual([expect.stringMatching(/each vertex/)]);
    }
  });

  it('lie at the centre of area, less holes, also across the 180th meridian', async () => {
    const rings = [square(180, 10, 2), square(181, 10, 0.5)].map((ring) =>
      ring.map(([x, y]) => [x > 180 ? x - 360 : x, y]),
    );
    const { places } = await readPlaces(file(collection(feature({}, 'Polygon', rings))));
    expect(places[0].center).toEqual([expect.closeTo(180 - 1 / 15, 9), 10]);
  });

  it.each([
    ['Well\t50\t10\nBarn\t51\t11', /a header that names them/],
    ['name,x,y\nWell,"1,234","5,678"', /decimal point/],
    ['name,lat,lon\nWell,120,50', /swapped/],
    ['name,x,y\nWell,500000,5000000', /Save the file in WGS84/],
    ['from_lat,from_lon,to_lat,to_lon\n1,2,3,4', /Name the right two/],
  ])('in %j are refused, and no option is advised', async (content, message) => {
    const error = await readPlaces(file(content)).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('`');
  });
});

describe('areas', () => {
  const rings = [square(10, 50, 2), square(10, 50, 1)];

  // prettier-ignore
  it.each([
    ['KML', `<kml><Placemark><Polygon>${kmlRing('inner', rings[1])}${kmlRing('outer', rings[0])}</Polygon></Placemark></kml>`],
    ['WKT', `wkt\n"POLYGON((${rings.map((ring) => ring.map((at) => at.join(' '))).join('),(')}))"`],
  ])('keep their holes in %s', async (_, content) => {
    const { geojson } = await readAreas(file(content));
    expect(geojson.features[0].geometry.geometries).toEqual([{ type: 'MultiPolygon', coordinates: [rings] }]);
  });

  it('count the points and lines beside them', async () => {
    const both = collection(feature({}, 'Polygon', rings), feature({}, 'Point', [1, 2]));
    expect((await readAreas(file(both))).warnings).toEqual([expect.stringMatching(/over 1 of/)]);
  });

  it("give each of a Shapefile's holes to the smallest ring around it", () => {
    const [land, lake, island, pond] = [8, 6, 4, 2].map((r, i) =>
      i % 2 ? square(0, 0, r) : square(0, 0, r).reverse(),
    );
    expect(polygonsOfRings([pond, land, lake, island])).toEqual([
      [island, pond],
      [land, lake],
    ]);
  });
});
