// A GeoTIFF of one strip. It is written here since geotiff.js would add 0.9 MB of readers to the command.
import { badOption, type Surface, type Tables } from '@tmtb/core/internal';

/** With places far apart, cells are merged until the raster has no more than this. */
const MOST_CELLS = 4e6;
/** TIFF's code for each type of value, its size, and the method that writes it. */
const SHORT = { code: 3, bytes: 2, set: 'setUint16' } as const;
const LONG = { code: 4, bytes: 4, set: 'setUint32' } as const;
const DOUBLE = { code: 12, bytes: 8, set: 'setFloat64' } as const;
/** The tags and their values fit in this many bytes, and the cells come after them. */
const HEADER = 512;
/** Version 1.1.0 and three keys: a geographic model, cells that are areas, and EPSG:4326. */
const IN_DEGREES = [1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326];

type Tag = [tag: number, type: typeof SHORT | typeof LONG | typeof DOUBLE, values: number[]];

/** One band of 32-bit numbers: in WGS84 degrees on the Earth, and else in the tracks' own coordinates. */
export function asGeoTiff({ surface, unit }: Tables): Uint8Array<ArrayBuffer> {
  if (!surface) throw badOption('This answer has no surface to write as a raster.');
  const { values, columns, rows, west, north, cell } = rasterOf(surface);
  const tags: Tag[] = [
    [256, LONG, [columns]], // ImageWidth
    [257, LONG, [rows]], // ImageLength
    [258, SHORT, [32]], // BitsPerSample
    [259, SHORT, [1]], // Compression: none
    [262, SHORT, [1]], // PhotometricInterpretation: 0 is black
    [273, LONG, [HEADER]], // StripOffsets
    [277, SHORT, [1]], // SamplesPerPixel
    [278, LONG, [rows]], // RowsPerStrip
    [279, LONG, [values.byteLength]], // StripByteCounts
    [339, SHORT, [3]], // SampleFormat: floating point
    [33550, DOUBLE, [...cell, 0]], // ModelPixelScale
    [33922, DOUBLE, [0, 0, 0, west, north, 0]], // ModelTiepoint
  ];
  if (unit === 'm') tags.push([34735, SHORT, IN_DEGREES]); // GeoKeyDirectory

  const file = new Uint8Array(HEADER + values.byteLength);
  const view = new DataView(file.buffer);
  // "II" for little-endian, the number 42, where the tags begin, and how many there are.
  file.set([73, 73, 42, 0, 8, 0, 0, 0, tags.length, 0]);
  let spare = HEADER / 2;
  tags.forEach(([tag, { code, bytes, set }, numbers], i) => {
    const at = 10 + 12 * i;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, code, true);
    view.setUint32(at + 4, numbers.length, true);
    // Values that do not fit in the tag's last four bytes go elsewhere, and those say where.
    const fits = bytes * numbers.length <= 4;
    if (!fits) view.setUint32(at + 8, spare, true);
    numbers.forEach((number, k) => view[set]((fits ? at + 8 : spare) + bytes * k, number, true));
    if (!fits) spare += bytes * numbers.length;
  });
  values.forEach((value, i) => view.setFloat32(HEADER + 4 * i, value, true));
  return file;
}

interface Raster extends Pick<Surface, 'cell'> {
  /** Row by row, from the north-west. */
  readonly values: Float32Array;
  readonly columns: number;
  readonly rows: number;
  readonly west: number;
  readonly north: number;
}

/** All the sheets in one. A merged cell holds the sum of its parts. */
function rasterOf({ cell: [width, height], sheets }: Surface): Raster {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const sheet of sheets) {
    [west, east] = [Math.min(west, sheet.west), Math.max(east, sheet.west + sheet.columns * width)];
    south = Math.min(south, sheet.south);
    north = Math.max(north, sheet.south + sheet.rows * height);
  }
  const counts = [(east - west) / width, (north - south) / height].map(Math.round);
  const merged = Math.ceil(Math.sqrt((counts[0] * counts[1]) / MOST_CELLS));
  const [columns, rows] = counts.map((count) => Math.ceil(count / merged));
  const values = new Float32Array(columns * rows);
  for (const sheet of sheets) {
    const left = Math.round((sheet.west - west) / width);
    const bottom = Math.round((north - sheet.south) / height) - 1;
    sheet.values.forEach((value, i) => {
      const [column, row] = [left + (i % sheet.columns), bottom - Math.floor(i / sheet.columns)];
      values[Math.floor(row / merged) * columns + Math.floor(column / merged)] += value;
    });
  }
  return { values, columns, rows, west, north, cell: [merged * width, merged * height] };
}
