import { InputError } from '@tmtb/core/internal';
import { describe, expect, it } from 'vitest';
import { projectionFor } from '../src/values/crs/projection-for.js';
import { read } from './read.js';

/** Code, x, y, longitude and latitude, as PROJ computes them. */
const KNOWN = [
  [27700, 340823.56, 672623.87, -2.949, 55.943],
  [28992, 156620.5, 487180.7, 5.411, 52.3725],
  [2263, 1286280.43, 278711.76, -72.907, 40.9265],
  [3857, 2003750.83, 950381.05, 18, 8.506],
  [2154, 568403.23, 6643142.98, 1.272, 46.8755],
  [31467, 3510854.24, 5715183.36, 9.1555, 51.571],
  [2056, 2677155.88, 1196430.52, 8.4515, 46.9145],
  [2193, 1609638.12, 5566298.66, 173.113, -40.0535],
  [5514, -504488.72, -1129158.08, 17.8485, 49.5615],
  [5513, 1129158.08, 504488.72, 17.8485, 49.5615],
  [2053, -10021.64, 2991512.44, 29.101, -27.035],
  [7855, 530043.99, 6905307.88, 147.3055, -27.977],
  [4807, 0.8538171, 51.907273, 3.105, 46.7165],
  [31370, 169555, 143905.67, 4.645, 50.6055],
  [3413, 1308842.96, -666888.8, 18, 76.5],
  [32733, 527038.33, 6016009.94, 15.3, -36],
  [23700, 710273.33, 217857.14, 19.8445, 47.302],
  [27200, 2519642.76, 6128056.8, 173.113, -40.0535],
];

/** The same, for systems with one shift. PROJ's x and y are rounded to a centimetre. */
const EXACT = [
  [7791, 586394.65, 5005756.76, 10.1, 45.2],
  [5972, 595101.15, 6641495.24, 10.7, 59.9],
  [7899, 2500000, 2411222.48, 145, -37.8],
  [7755, 3730600.61, 4502945.32, 77.2, 28.6],
  [9377, 4878030.56, 2066389.15, -74.1, 4.6],
  [102003, -763644.57, 282762.12, -105, 39.7],
  [54009, 2281899.56, 5873471.96, 30, 50],
  [2039, 219035.79, 634141.14, 35.2, 31.8],
  [2057, 659727.46, 3031162.97, 52.6172963, 27.393138],
  [2320, 542856.55, 4407627.61, 30.5, 39.8],
];

/** The same, for systems where PROJ has different shifts in different places. */
const DOUBTFUL = [
  [24879, 348807.24, 7234586.9, -70.5, -25],
  [24879, 606912.2, 8175869.26, -68, -16.5],
  [24879, 257267.49, 6346083.82, -71.6, -33],
  [5514, -744125.86, -1041424.28, 14.4, 50.1],
  [5514, -267157.83, -1241648.89, 21.2, 48.7],
];

/** Published datum shifts for one grid differ by a few metres. */
const METRES_ALLOWED = 5;

async function missBy(crs: string | object, code: number): Promise<number> {
  const row = [...KNOWN, ...EXACT].find((row) => row[0] === code)!;
  return missAt(crs, row);
}

async function missAt(crs: string | object, [, x, y, lon, lat]: number[]): Promise<number> {
  const found = (await projectionFor(crs)).toLonLat(x, y);
  const east = (found[0] - lon) * Math.cos((lat * Math.PI) / 180);
  return Math.hypot(east, found[1] - lat) * 111_200;
}

/** The metres that a system's warning states. */
async function doubtOf(crs: string): Promise<number> {
  return Number(/about (\d+) m/.exec((await projectionFor(crs)).warning ?? '')?.[1]);
}

/** A .prj file, which names its datum but has no code and no shift. */
function prj(datum: string, spheroid: string, method: string, parameters: object): string {
  const list = Object.entries(parameters).map(([name, value]) => `PARAMETER["${name}",${value}]`);
  const base = `GEOGCS["base",DATUM["D_${datum}",SPHEROID["shape",${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
  return `PROJCS["grid",${base},PROJECTION["${method}"],${list.join()},UNIT["Meter",1.0]]`;
}

const origin = (east: number, north: number) => ({ False_Easting: east, False_Northing: north });
const GAUSS_KRUEGER = {
  ...origin(3_500_000, 0),
  Central_Meridian: 9,
  Scale_Factor: 1,
  Latitude_Of_Origin: 0,
};
const BESSEL = '6377397.155,299.1528128';

describe('coordinate systems', () => {
  it.each(KNOWN)('puts a point of EPSG:%i in its place', async (code) => {
    expect(await missBy(`EPSG:${code}`, code)).toBeLessThan(METRES_ALLOWED);
  });

  it.each(EXACT)('agrees with PROJ on code %i to 2 cm', async (code) => {
    expect(await missBy(`EPSG:${code}`, code)).toBeLessThan(0.02);
  });

  it.each(['ESRI:102003', 'urn:ogc:def:crs:ESRI::102003', '102003'])('knows %s', async (crs) => {
    expect(await missBy(crs, 102003)).toBeLessThan(0.02);
  });

  it.each([
    '27700',
    ' epsg:27700 ',
    'urn:ogc:def:crs:EPSG::27700',
    'urn:ogc:def:crs:EPSG:6.18.3:27700',
    'http://www.opengis.net/def/crs/EPSG/0/27700',
    'http://www.opengis.net/gml/srs/epsg.xml#27700',
    'https://spatialreference.org/ref/epsg/27700/proj4/',
    'PROJCS["grid",UNIT["metre",1,AUTHORITY["EPSG","9001"]],AUTHORITY["EPSG","27700"]]',
    '{"id":{"authority":"EPSG","code":27700}}',
    { type: 'ProjectedCRS', id: { authority: 'EPSG', code: 27700 } },
  ])('finds the code in %j', async (crs) => {
    expect(await missBy(crs, 27700)).toBeLessThan(METRES_ALLOWED);
  });

  it.each([
    [31467, prj('Deutsches_Hauptdreiecksnetz', BESSEL, 'Gauss_Kruger', GAUSS_KRUEGER)],
    [
      3413,
      prj('WGS_1984', '6378137.0,298.257223563', 'Stereographic_North_Pole', {
        ...origin(0, 0),
        Central_Meridian: -45,
        Standard_Parallel_1: 70,
      }),
    ],
    [
      27200,
      prj('New_Zealand_1949', '6378388.0,297.0', 'New_Zealand_Map_Grid', {
        ...origin(2_510_000, 6_023_150),
        Longitude_Of_Origin: 173,
        Latitude_Of_Origin: -41,
      }),
    ],
    [
      2057,
      prj('Rassadiran', '6378388.0,297.0', 'Hotine_Oblique_Mercator_Azimuth_Center', {
        ...origin(658_377.437, 3_044_969.194),
        Scale_Factor: 0.999895934,
        Azimuth: 0.571661194,
        Longitude_Of_Center: 52.603539167,
        Latitude_Of_Center: 27.518828806,
      }),
    ],
    [
      23700,
      prj('Hungarian_1972', '6378160.0,298.247167427', 'Hotine_Oblique_Mercator_Azimuth_Center', {
        ...origin(650_000, 200_000),
        Scale_Factor: 0.99993,
        Azimuth: 90,
        Longitude_Of_Center: 19.04857178,
        Latitude_Of_Center: 47.14439372,
      }),
    ],
  ])('reads the .prj of EPSG:%i, with its datum shift', async (code, text) => {
    expect(await missBy(text, code)).toBeLessThan(METRES_ALLOWED);
  });

  it.each([
    'EPSG:4326',
    'urn:ogc:def:crs:OGC:1.3:CRS84',
    'WGS 84',
    { id: { authority: 'OGC', code: 'CRS84' } },
  ])('leaves %j as it is, longitude first', async (crs) => {
    expect((await projectionFor(crs)).toLonLat(190.1, 50.2)).toEqual([190.1, 50.2]);
  });

  it.each(DOUBTFUL)('is within the doubt it states for EPSG:%i at %d', async (...row) => {
    const crs = `EPSG:${row[0]}`;
    expect(await missAt(crs, row)).toBeLessThan(await doubtOf(crs));
  });

  it('states the doubt of a .prj from its datum, unless it has its own shift', async () => {
    const text = prj('Provisional_S_American_1956', '6378388,297', 'Transverse_Mercator', {
      ...GAUSS_KRUEGER,
      ...origin(500_000, 10_000_000),
      Central_Meridian: -69,
      Scale_Factor: 0.9996,
    });
    const row = DOUBTFUL[0];
    expect(await missAt(text, row)).toBeLessThan(await doubtOf(text));
    // EPSG's shift for northern Chile.
    const shifted = text.replace('297]', '297],TOWGS84[-302,272,-360,0,0,0,0]');
    expect(await missAt(shifted, row)).toBeLessThan(0.02);
    expect((await projectionFor(shifted)).warning).toBeUndefined();
  });

  it("uses a definition's own shift if its code has none", async () => {
    const text = prj('Island', BESSEL, 'Gauss_Kruger', GAUSS_KRUEGER)
      .replace('128]', '128],TOWGS84[598.1,73.7,418.2,0.202,0.045,-2.455,6.7]')
      .replace(/]$/, ',AUTHORITY["EPSG","4004"]]');
    expect((await projectionFor('EPSG:4004')).warning).toMatch(/No shift/);
    expect(await missBy(text, 31467)).toBeLessThan(METRES_ALLOWED);
  });

  it.each(['EPSG:900913', 'EPSG:3785', 'EPSG:102100', 'ESRI:102100', 'ESRI:102113'])(
    'takes %s for Web Mercator',
    async (crs) => expect(await missBy(crs, 3857)).toBeLessThan(0.02),
  );

  it("tells Esri's 4812 from EPSG's", async () => {
    const row = [4812, 4.31664141, 39.75802227, 6.22220644, 35.78222004];
    expect(await missAt('ESRI:4812', row)).toBeLessThan(0.02);
  });

  it('passes the doubt on to whoever reads a file', async () => {
    const { warnings } = await read('id,x,y\na,348807,7234586\nb,348907,7234586', { crs: '24879' });
    expect(warnings).toContainEqual(expect.stringMatching(/"EPSG:24879".* about \d+ m/));
  });

  it.each([27700, 28992, 2056, 2263, 26917, 3857, 7855, 7791, 102003])(
    'has no warning for code %i',
    async (code) => expect((await projectionFor(`${code}`)).warning).toBeUndefined(),
  );

  it('warns of a datum whose shift is unknown', async () => {
    const { warning } = await projectionFor(prj('Island', BESSEL, 'Gauss_Kruger', GAUSS_KRUEGER));
    expect(warning).toMatch(/No shift/);
    expect((await projectionFor('EPSG:25832')).warning).toBeUndefined();
  });

  it.each([
    ['EPSG:99999', /unknown.*`crs`/],
    ['constructor', /unknown/],
    ['EPSG:26717', /needs a grid file/],
    ['PROJCS["cut",GEOGCS[', /not understood/],
    [
      'PROJCRS["g",BASEGEOGCRS["b",DATUM["d",ELLIPSOID["e",6378137,298.257]]],CONVERSION["c",METHOD["Transverse Mercator"],PARAMETER["Longitude of natural origin",9]],CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],UNIT["metre",1]]',
      /not understood/,
    ],
    ['LOCAL_CS["site",UNIT["Meter",1]]', /not a map of the Earth/],
    ['{"type":', /not valid PROJJSON/],
    [{}, /not understood/],
  ])('refuses %j', async (crs, message) => {
    await expect(projectionFor(crs)).rejects.toThrow(message);
    await expect(projectionFor(crs)).rejects.toBeInstanceOf(InputError);
  });

  it('keeps a missing coordinate missing, and refuses one off the map', async () => {
    const projection = await projectionFor('EPSG:32633');
    expect(projection.toLonLat(NaN, 5e6)).toEqual([NaN, NaN]);
    expect(() => projection.toLonLat(1e12, 5e6)).toThrow(/no place in "EPSG:32633"/);
  });
});

describe('a system with heights', () => {
  const grid = prj('Deutsches_Hauptdreiecksnetz', BESSEL, 'Gauss_Kruger', GAUSS_KRUEGER);
  const height = 'VERT_CS["h",VERT_DATUM["d",2005],UNIT["metre",1],AUTHORITY["EPSG","5783"]]';
  const id = (code: number) => ({ id: { authority: 'EPSG', code } });
  const url = (code: number) => `http://www.opengis.net/def/crs/EPSG/0/${code}`;

  it.each([
    'EPSG:31467+5783',
    'EPSG:31467+EPSG:5783',
    '31467 + 5783',
    'urn:ogc:def:crs,crs:EPSG::31467,crs:EPSG::5783',
    'urn:ogc:def:crs,crs:EPSG:6.12:31467,crs:EPSG:6.12:5783',
    `http://www.opengis.net/def/crs-compound?1=${url(31467)}&2=${url(5783)}`,
    `COMPD_CS["both [m], ""new""",${grid},${height}]`,
    `COMPD_CS["both",${grid},${height},AUTHORITY["EPSG","99999"]]`,
    `COMPD_CS["both",PROJCS["a ] b",AUTHORITY["EPSG","31467"]],${height}]`,
    `${grid},VERTCS["h",VDATUM["d"],UNIT["Meter",1.0],AUTHORITY["EPSG",5783]]`,
    'COMPOUNDCRS["both",\n  PROJCRS["grid",ID["EPSG",31467]],\n  VERTCRS["h",ID["EPSG",5783]]]',
    { type: 'CompoundCRS', components: [id(31467), id(5783)] },
    JSON.stringify({ type: 'CompoundCRS', components: [id(31467), id(5783)] }),
  ])('is read by its horizontal part: %j', async (crs) => {
    expect(await missBy(crs, 31467)).toBeLessThan(METRES_ALLOWED);
  });

  it.each([
    'COMPOUNDCRS["both",PROJCRS["grid"],VERTCRS["h"],ID["EPSG",5972]]',
    { type: 'CompoundCRS', components: [{ name: 'grid' }, { name: 'h' }], ...id(5972) },
  ])('is read by its own code if its parts have none: %j', async (crs) => {
    expect(await missBy(crs, 5972)).toBeLessThan(0.02);
  });

  it('leaves WGS84 as it is', async () => {
    expect((await projectionFor('EPSG:4326+5773')).toLonLat(190.1, 50.2)).toEqual([190.1, 50.2]);
  });
});

describe('from longitude and latitude', () => {
  it.each([...KNOWN, ...EXACT])('EPSG:%i gives back its own x and y', async (code, x, y) => {
    const projection = await projectionFor(`EPSG:${code}`);
    const digits = Math.abs(y) < 100 ? 6 : 1;
    expect(projection.fromLonLat(...projection.toLonLat(x, y))).toEqual([
      expect.closeTo(x, digits),
      expect.closeTo(y, digits),
    ]);
  });

  it('a place that the system cannot hold is NaN', async () => {
    expect((await projectionFor('EPSG:3857')).fromLonLat(0, 90)).toEqual([NaN, NaN]);
    expect((await projectionFor('EPSG:27200')).fromLonLat(0, 50)).toEqual([NaN, NaN]);
  });
});
