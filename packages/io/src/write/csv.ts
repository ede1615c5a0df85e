import { isoTime, printable, type Result } from '@tmtb/geom/internal';

/** What a spreadsheet would run, also if it splits cells at semicolons, or trims them first. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** One row for each track's touch. An id that a spreadsheet would run gets an apostrophe before it. */
export function touchesCsv({ touches, center, unit }: Result): string {
  const names = unit === 'm' ? ['longitude', 'latitude', 'height'] : ['x', 'y', 'z'];
  const axes = center.map((_, axis) => (center.length <= 3 ? names[axis] : `x${axis + 1}`));
  const distance = unit === 'm' ? 'distance_m' : 'distance';
  const rows = [
    ['id', ...axes, distance, 'binding', 'skipped', 'time', 'gap_s'],
    ...touches.map(({ id, point, distance, binding, skipped, time, gap }) => [
      cellOf(id),
      ...point,
      distance,
      binding,
      skipped,
      isoTime(time) ?? '',
      gap ?? '',
    ]),
  ];
  const text = rows.map((row) => `${row.join(',')}\r\n`).join('');
  // Without a byte-order mark, Excel garbles all that is not ASCII.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function cellOf(id: string): string {
  const text = printable(id).replace(FORMULA, "$1'");
  return /[",;]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
