import {
  COUNTING_COLUMNS,
  formatCount,
  formatDuration,
  formatLength,
  formatTime,
  lengthNoise,
  VISIT_COLUMNS,
} from '@tmtb/geom/internal';
import { coordinatesOf, describeCenter, type Explanation, type Touch } from 'tmtb/internal';
import { alignColumns, linesOf, SCREEN, tableOf, type Column } from './layout.js';

const LEAST_TABLE_LINES = 7;
const ALTERNATIVES = 'These are alternatives. For sites that share the tracks, use tmtb cover.';

const TRACK: Column<Touch> = [
  '  track',
  ({ id, binding, skipped }) => `${binding ? '*' : skipped ? '-' : ' '} ${id}`,
];
const FIX_GAP: Column<Touch> = ['fix gap', ({ gap }) => (gap ? formatDuration(gap) : '')];

/** The report for people. It leaves room on the screen for the warnings that follow it. */
export function textReport(result: Explanation, note?: string): string {
  const top = [...(note ? [note, ''] : []), ...describeBall(result), '', ...siteTable(result)];
  const bottom = ['', ...linesOf(result.report.input)];
  const warningLines = result.warnings.reduce(
    (sum, warning) => sum + Math.ceil(`warning: ${warning}`.length / SCREEN.columns),
    0,
  );
  const room = SCREEN.lines - top.length - bottom.length - warningLines;
  const share = Math.max(result.report.visits ? room >> 1 : room, LEAST_TABLE_LINES);
  const tables = [...touchTable(result, share), ...visitTable(result, share)];
  return `${[...top, ...tables, ...bottom].join('\n')}\n`;
}

function describeBall(result: Explanation): string[] {
  const { radius, proven, unit, report } = result;
  const size =
    formatLength(radius, unit, lengthNoise(result)) +
    (unit === 'm' ? '' : ' (in the units of the input)');
  return linesOf([
    { label: 'Radius', items: [size] },
    { label: 'Centre', items: describeCenter(result) },
    { label: 'Proven', items: [`${proven ? 'yes' : 'no'}: ${report.proof}`] },
    ...report.findings,
  ]);
}

/** Every site that was asked for, and an empty line. */
function siteTable(result: Explanation): string[] {
  const { sites = [], unit, report } = result;
  if (!report.sites) return [];
  const [place, { title, columns }] = [coordinatesOf(result), report.sites];
  const headings = ['  site', 'radius', ...[...place, ...columns].map(({ heading }) => heading)];
  const noise = lengthNoise(result);
  const rows = sites.map(({ center, radius, proven }, i) => [
    `  ${i + 1}`,
    formatLength(radius, unit, noise) + (proven ? '' : ' (unproven)'),
    ...place.map(({ of }) => of(center)),
    ...columns.map(({ cells }) => cells[i]),
  ]);
  return [title, ...alignColumns([headings, ...rows]), ALTERNATIVES, ''];
}

/** The tracks' closest approaches in at most `room` lines: binding ones first, then the farthest. */
function touchTable(result: Explanation, room: number): string[] {
  const { touches } = result;
  const binding = touches.filter((touch) => touch.binding);
  const timed = touches.some((touch) => touch.countingVisit);
  // A skipped track has no visit that counts, and a reach may skip hundreds, so there they come last.
  const skippedLast = timed || result.reach !== undefined;
  const others = touches
    .filter((touch) => !touch.binding)
    .sort((a, b) => (skippedLast ? +a.skipped - +b.skipped : 0) || b.distance - a.distance);
  const shown = fitting([...binding, ...others], room);
  const marks = `* binding: the track sets the radius${shown.some((touch) => touch.skipped) ? '; - skipped' : ''}`;
  const unseen = binding.length - shown.length;
  return [
    `${timed ? 'The visit that counts' : 'Closest approach to the centre'} (${marks})`,
    ...filledTable(timed ? countingColumns(result) : columnsOf(result), shown),
    ...more(touches.length - shown.length, unseen > 0 ? `, ${formatCount(unseen)} binding` : ''),
  ];
}

/** An empty line, and the tracks that visit, in at most `room` lines: the most frequent first. */
function visitTable({ touches, report }: Explanation, room: number): string[] {
  const count = ({ visits = [] }: Touch): number => visits.length;
  const visitors = touches.filter(count).sort((a, b) => count(b) - count(a));
  if (!report.visits || visitors.length === 0) return [];
  const shown = fitting(visitors, room);
  const table = filledTable([TRACK, ...VISIT_COLUMNS], shown);
  return ['', report.visits, ...table, ...more(visitors.length - shown.length)];
}

/** The first rows, with room left for a title, the headings, and a line about the rest. */
function fitting(rows: readonly Touch[], room: number): readonly Touch[] {
  return rows.length <= room - 2 ? rows : rows.slice(0, Math.max(1, room - 3));
}

function filledTable(columns: readonly Column<Touch>[], rows: readonly Touch[]): string[] {
  return tableOf(
    columns.filter(([, cell]) => rows.some(cell)),
    rows,
  );
}

function more(count: number, remark = ''): string[] {
  return count > 0 ? [`  and ${formatCount(count)} more${remark}; --json lists them all`] : [];
}

function columnsOf(result: Explanation): Column<Touch>[] {
  // There is no room for both kinds of position, so the tracks' own wins.
  const place = coordinatesOf(result).slice(result.projection ? 2 : 0);
  return [
    TRACK,
    distanceColumn('distance', result),
    ...place.map(({ heading, of }): Column<Touch> => [heading, (t) => of(t.point)]),
    ['time (UTC)', ({ time }) => formatTime(time)],
    FIX_GAP,
  ];
}

function countingColumns(result: Explanation): Column<Touch>[] {
  return [TRACK, ...COUNTING_COLUMNS, distanceColumn('closest', result), FIX_GAP];
}

function distanceColumn(heading: string, result: Explanation): Column<Touch> {
  const noise = lengthNoise(result);
  return [heading, ({ distance }) => formatLength(distance, result.unit, noise)];
}
