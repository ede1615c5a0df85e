// A solution as a terminal shows it.
import {
  COUNTING_COLUMNS,
  formatCount,
  formatDuration,
  formatLength,
  formatTime,
  VISIT_COLUMNS,
  type Block,
  type Column,
  type Section,
  type Touch,
  type TouchColumn,
} from '@tmtb/core/internal';
import { resolutionOf } from '@tmtb/geom/internal';
import { coordinatesOf, placeColumns } from '../../report/report.js';
import type { Explanation } from '../../solution.js';

const ALTERNATIVES = 'These are alternatives. For sites that share the tracks, use tmtb cover.';

const TRACK: TouchColumn = [
  '  track',
  ({ id, binding, skipped }) => `${binding ? '*' : skipped ? '-' : ' '} ${id}`,
];
const FIX_GAP: TouchColumn = ['fix gap', ({ gap }) => (gap ? formatDuration(gap) : '')];

export function sectionsOf(result: Explanation): Section[] {
  const { proven, touches, report } = result;
  const proof = { label: 'Proven', items: [`${proven ? 'yes' : 'no'}: ${report.verdict}`] };
  const hasVisits = report.visitsTitle && touches.some(({ visits }) => visits?.length);
  return [
    ...(report.headline ? [{ title: report.headline }] : []),
    {
      facts: [
        ...(report.headline ? report.circle.toReversed() : report.circle),
        proof,
        ...report.findings,
      ],
    },
    ...(report.sites ? [siteTable(result, report.sites)] : []),
    (lines) => touchTable(result, lines),
    ...(hasVisits ? [(lines: number) => visitTable(result, lines)] : []),
  ];
}

function siteTable(result: Explanation, more: readonly Column[]): Block {
  const { sites = [], unit, report } = result;
  const resolution = resolutionOf(result);
  const radii = sites.map(
    ({ radius, proven }) => formatLength(radius, unit, resolution) + (proven ? '' : ' (unproven)'),
  );
  const table = [
    { heading: '  site', cells: sites.map((_, i) => `  ${i + 1}`) },
    { heading: 'radius', cells: radii },
    ...placeColumns(result, sites),
    ...more,
  ];
  return { title: report.sitesTitle, table, note: ALTERNATIVES };
}

/** The tracks' closest approaches: binding ones first, then the farthest. */
function touchTable(result: Explanation, lines: number): Block {
  const { touches } = result;
  const binding = touches.filter((touch) => touch.binding);
  const timed = touches.some((touch) => touch.countingVisit);
  // A skipped track has no visit that counts, and a reach may skip hundreds, so there they come last.
  const skippedLast = timed || result.reach !== undefined;
  const others = touches
    .filter((touch) => !touch.binding)
    .sort((a, b) => (skippedLast ? +a.skipped - +b.skipped : 0) || b.distance - a.distance);
  const shown = fitting([...binding, ...others], lines);
  const marks = `* binding: the track sets the radius${shown.some((touch) => touch.skipped) ? '; - skipped' : ''}`;
  const unseen = binding.length - shown.length;
  return {
    title: `${timed ? 'The visit that counts' : 'Closest approach to the centre'} (${marks})`,
    table: filled(timed ? countingColumns(result) : columnsOf(result), shown),
    note: more(touches.length - shown.length, unseen > 0 ? `, ${formatCount(unseen)} binding` : ''),
  };
}

/** The tracks that visit, the most frequent first. */
function visitTable({ touches, report }: Explanation, lines: number): Block {
  const count = ({ visits = [] }: Touch): number => visits.length;
  const visitors = touches.filter(count).sort((a, b) => count(b) - count(a));
  const shown = fitting(visitors, lines);
  const table = filled([TRACK, ...VISIT_COLUMNS], shown);
  return { title: report.visitsTitle, table, note: more(visitors.length - shown.length) };
}

/** The first rows, with room left for a title, the headings, and a line about the rest. */
function fitting(rows: readonly Touch[], lines: number): readonly Touch[] {
  return rows.length <= lines - 2 ? rows : rows.slice(0, Math.max(1, lines - 3));
}

function filled(columns: readonly TouchColumn[], rows: readonly Touch[]): Column[] {
  return columns
    .map(([heading, cell]) => ({ heading, cells: rows.map(cell) }))
    .filter(({ cells }) => cells.some(Boolean));
}

function more(count: number, remark = ''): string | undefined {
  return count > 0 ? `  and ${formatCount(count)} more${remark}; --json lists them all` : undefined;
}

function columnsOf(result: Explanation): TouchColumn[] {
  // There is no room for both kinds of position, so the tracks' own wins.
  const place = coordinatesOf(result).slice(result.projection ? 2 : 0);
  return [
    TRACK,
    distanceColumn('distance', result),
    ...place.map(({ heading, of }): TouchColumn => [heading, (t) => of(t.point)]),
    ['time (UTC)', ({ time }) => formatTime(time)],
    FIX_GAP,
  ];
}

function countingColumns(result: Explanation): TouchColumn[] {
  return [TRACK, ...COUNTING_COLUMNS, distanceColumn('closest', result), FIX_GAP];
}

function distanceColumn(heading: string, result: Explanation): TouchColumn {
  const resolution = resolutionOf(result);
  return [heading, ({ distance }) => formatLength(distance, result.unit, resolution)];
}
