import { describe, expect, it } from 'vitest';
import { dbf, shp, shx, zip } from './binary-files.js';
import { read, refusal, sketch } from './read.js';

const GCS =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
const UTM_33 = `PROJCS["WGS_1984_UTM_Zone_33N",${GCS},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",15.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]`;

// prettier-ignore
const LINES = shp([[[1, 2], [3, 4]], [[5, 6]]], null, [[[7, 8]]]);
const STORMS = dbf({ SID: 'C' }, [['a'], ['b'], ['a']]);
const LAYER = { 'l.shp': LINES, 'l.dbf': STORMS, 'l.prj': GCS, 'l.shx': shx(LINES, 0, 1, 2) };

describe('a Shapefile', () => {
  it('has a track for each line, whose parts are not joined', async () => {
    const reading = await read(zip({ ...LAYER, '__MACOSX/._l.shp': 'decoy' }));
    expect(sketch(reading)).toEqual(['a: 1 2, 3 4 | 5 6', 'a: 7 8']);
    expect(reading.dropped).toEqual({ 'empty geometry': 1 });
  });

  it('has its lines grouped by id', async () => {
    const reading = await read(zip(LAYER), { id: 'SID', only: ['a'] });
    expect([sketch(reading), reading.warnings]).toEqual([['a: 1 2, 3 4 | 5 6 | 7 8'], []]);
  });

  it('of points is a table of fixes, without its deleted records', async () => {
    const rows = [
      ['7.000', '20240302'],
      ['7.000', '20240303'],
      ['7.000', '20240301'],
    ];
    const reading = await read(
      zip({
        'p.shp': shp({ point: [3, 4] }, { point: [9, 9] }, { point: [1, 2] }),
        'p.dbf': dbf({ ID: 'N', DATE: 'D' }, rows, 1),
        'p.prj': GCS,
      }),
    );
    expect([sketch(reading), reading.dropped]).toEqual([
      ['7: 1 2, 3 4'],
      { 'marked as deleted': 1 },
    ]);
  });

  it('follows its .prj and its .cpg', async () => {
    const { tracks } = await read(
      zip({
        'L.SHP': shp([[[500_000, 0]]]),
        'L.DBF': dbf({ NAME: 'C' }, [['\xc4\xf3\xe1']]),
        'L.PRJ': UTM_33,
        'L.CPG': '1251',
      }),
    );
    expect([tracks.ids, ...tracks.coords]).toEqual([
      ['Дуб'],
      expect.closeTo(15, 9),
      expect.closeTo(0, 9),
    ]);
  });

  it.each([
    ['replaced one', [3, 1, 2], ['a: 4 1', 'b: 2 1', 'a: 3 1']],
    ['left one behind', [0, 1, 3], ['a: 1 1', 'b: 2 1', 'a: 4 1']],
  ])('follows its .shx where an edit has %s of its shapes', async (_, records, tracks) => {
    const edited = shp([[[1, 1]]], [[[2, 1]]], [[[3, 1]]], [[[4, 1]]]);
    const file = zip({ ...LAYER, 'l.shp': edited, 'l.shx': shx(edited, ...records) });
    expect(sketch(await read(file))).toEqual(tracks);
  });

  it('does without a damaged .shx, and says so', async () => {
    const reading = await read(zip({ ...LAYER, 'l.shx': LAYER['l.shx'].subarray(0, -4) }));
    expect(sketch(reading)).toEqual(['a: 1 2, 3 4 | 5 6', 'a: 7 8']);
    expect(reading.warnings.join()).toMatch(/\.shx is damaged/);
  });

  it.each([
    [0xc9, '', '\xc4\xf3\xe1', 'Дуб'],
    [0x26, '', '\xe1\xa0\xa4', 'сад'],
    [0x64, '', '\x9d\xa2d\xab', 'Łódź'],
    [0x13, '', '\x8e\xad', '鹿'],
    [0x01, '', '\xc3\xa9', 'é'],
    [0xc9, 'UTF-8', '\xc3\xa9', 'é'],
  ])('with the language byte %i and the .cpg %j reads %j as %s', async (byte, cpg, name, id) => {
    const table = dbf({ NAME: 'C' }, [[name]]).with(29, byte);
    const file = zip({ 'l.shp': shp([[[1, 2]]]), 'l.dbf': table, 'l.cpg': cpg });
    expect((await read(file)).tracks.ids).toEqual([id]);
  });

  it.each([
    ['', 'Дуб'],
    ['1252', 'Äóá'],
  ])('heeds the option encoding only with no code page of its own: %j', async (cpg, id) => {
    const table = dbf({ NAME: 'C' }, [['\xc4\xf3\xe1']]);
    const file = zip({ 'l.shp': shp([[[1, 2]]]), 'l.dbf': table, 'l.cpg': cpg });
    expect((await read(file, { encoding: 'windows-1251' })).tracks.ids).toEqual([id]);
  });

  it('on its own says what is missing', async () => {
    expect((await read(LINES)).warnings.join()).toMatch(/no \.prj.*`crs`.*no \.dbf/);
  });

  it.each([
    ['a .shp cut short', { 'l.shp': LINES.subarray(0, -8) }, /feature 3.*truncated/],
    ['a .dbf cut short', { 'l.dbf': STORMS.subarray(0, -8) }, /l\.dbf.*truncated/],
    ['the .dbf of another', { 'l.dbf': dbf({ SID: 'C' }, [['a']]) }, /different numbers/],
  ])('with %s is refused', async (_, change, message) => {
    expect(await refusal(zip({ ...LAYER, ...change }))).toMatch(message);
  });
});
