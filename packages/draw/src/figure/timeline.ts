import { countOf, shorten, wrap } from '@tmtb/core/internal';
import { attributesOf, PENS, visitBarPen } from '../look/pens.js';
import {
  CHARACTER,
  describeTimeline,
  TimeAxis,
  timelineKey,
  windowMarks,
} from '../look/time-axis.js';
import { fairSample } from '../scene/budget.js';
import { groupOf } from '../scene/cast.js';
import type { Scene } from '../scene/scene.js';
import { SMALL, tag, text } from './panel.js';

const MOST_ROWS = 24;
const LABEL_LENGTH = 16;
// Pixels.
const ROW = 15;
const BAR = { height: 9, least: 3 };

/** The visits, a row a track, in a block of this width that starts at x, top. */
export function timelineBlock(
  { timeline, tracks }: Scene,
  { x, top, width }: { x: number; top: number; width: number },
): { markup: string; bottom: number } {
  if (!timeline) return { markup: '', bottom: top };
  const { meeting } = timeline;
  const rows = fairSample(timeline.rows, MOST_ROWS, ({ track }) => groupOf(tracks[track]));
  const labels = rows.map(({ track }) => shorten(tracks[track].id, LABEL_LENGTH));
  const left = x + 8 + CHARACTER * Math.max(3, ...labels.map(({ length }) => length));
  const length = x + width - left;
  const [first, last] = [top + 26, top + 26 + ROW * rows.length];
  const axis = new TimeAxis(timeline);
  const across = (from: number, to: number): { x: number; width: number } => {
    const [start, share] = axis.span(from, to);
    const wide = Math.max(BAR.least, share * length);
    return { x: left + (start + share / 2) * length - wide / 2, width: wide };
  };

  const ticks = axis.ticks(length).map(({ at, label }) => {
    const place = left + at * length;
    return (
      tag('path', { d: `M${place.toFixed(1)} ${first}V${last + 3}`, ...attributesOf(PENS.tick) }) +
      text(label, place, last + 15, { ...SMALL, 'text-anchor': 'middle' })
    );
  });
  const band = meeting && {
    ...across(meeting.from, meeting.to),
    y: first - 4,
    height: last - first + 8,
  };
  const lines = rows.map(({ track, tracked, window, visits }, row) => {
    const y = first + ROW * (row + 0.5);
    const marks = windowMarks(window);
    const bars = visits
      .toSorted((a, b) => Number(!!a.counts) - Number(!!b.counts))
      .map((visit) =>
        tag('rect', {
          ...across(visit.enter, visit.leave),
          ...{ y: y - BAR.height / 2, height: BAR.height },
          ...attributesOf(visitBarPen(tracks[track], visit)),
        }),
      );
    return [
      text(labels[row], left - 8, y + 4, { 'font-size': 11, 'text-anchor': 'end' }),
      ...marks.map(({ from, to, pen }) =>
        tag('rect', {
          ...across(from, to),
          y: y - ROW / 2 + 2,
          height: ROW - 4,
          ...attributesOf(pen),
        }),
      ),
      tag('rect', { ...across(...tracked), y: y - 0.5, height: 1, ...attributesOf(PENS.tracked) }),
      ...bars,
    ].join('');
  });
  const more = timeline.rows.length - rows.length;
  const sentences = [
    ...timelineKey({ ...timeline, rows }),
    ...(more > 0 ? [`The figure leaves out ${countOf(more, 'more row')}.`] : []),
  ];
  const key = wrap(sentences.join(' '), width / 5.2);
  const parts = [
    text(describeTimeline(timeline), x, top + 16, { 'font-weight': 'bold', 'font-size': 12 }),
    ...ticks,
    band ? tag('rect', { ...band, ...attributesOf(PENS.meeting) }) : '',
    ...lines,
    ...key.map((line, i) => text(line, x, last + 33 + 14 * i, SMALL)),
  ];
  return {
    markup: tag('g', { id: 'timeline' }, parts.join('\n')),
    bottom: last + 26 + 14 * key.length,
  };
}
