import { PENS, visitBarPen } from '../look/pens.js';
import {
  describeTimeline,
  describeVisit,
  TimeAxis,
  timelineKey,
  windowMarks,
} from '../look/time-axis.js';
import type { Scene, SceneVisit, Timeline } from '../scene/scene.js';
import { button, element, revealIfScrollable } from './dom.js';

interface Actions {
  select(track: number): void;
  showVisit(track: number, visit: SceneVisit): void;
}

const NEIGHBOURS: Partial<Record<string, 'previousElementSibling' | 'nextElementSibling'>> = {
  ArrowLeft: 'previousElementSibling',
  ArrowRight: 'nextElementSibling',
};

const HINT = 'Choose a visit to see it on the map; the arrow keys go on to the next.';

/** The visits under a map, a row a track. */
export class TimelinePanel {
  readonly root = element('details', 'tmtb-timeline');
  private readonly ticks = element('div', 'tmtb-lane');
  private readonly marks = new Map<number | SceneVisit, HTMLElement>();
  private axis?: TimeAxis;

  constructor(private readonly actions: Actions) {
    this.root.open = true;
  }

  load(scene: Scene): void {
    const { timeline } = scene;
    this.marks.clear();
    this.root.hidden = !timeline;
    this.axis = timeline && new TimeAxis(timeline);
    if (!timeline) return this.root.replaceChildren();
    const rows = timeline.rows.map((row) => this.rowOf(scene, row));
    const head = element('div', 'tmtb-row tmtb-ticks', element('span', ''), this.ticks);
    this.root.replaceChildren(
      element('summary', '', describeTimeline(timeline)),
      element(
        'div',
        'tmtb-rows',
        head,
        ...rows,
        element('p', '', [HINT, ...timelineKey(timeline)].join(' ')),
      ),
    );
    this.resize();
  }

  resize(): void {
    const ticks = this.axis?.ticks(this.ticks.clientWidth) ?? [];
    this.ticks.replaceChildren(
      ...ticks.map(({ at, label }) => {
        const tick = element('span', '', label);
        tick.style.left = `${100 * at}%`;
        return tick;
      }),
    );
  }

  /** Marks a track's row and one of its visits, or nothing. */
  mark(track: number | undefined, visit?: SceneVisit): void {
    for (const old of this.root.querySelectorAll('.tmtb-chosen'))
      old.classList.remove('tmtb-chosen');
    const row = this.marks.get(track ?? -1);
    row?.classList.add('tmtb-chosen');
    if (visit) this.marks.get(visit)?.classList.add('tmtb-chosen');
    if (row) revealIfScrollable(row);
  }

  private rowOf(
    scene: Scene,
    { track, tracked, window, visits }: Timeline['rows'][number],
  ): HTMLElement {
    const { id } = scene.tracks[track];
    const { meeting } = scene.timeline ?? {};
    const bars = visits.map((visit, i) => {
      const bar = this.spanning(
        button(() => this.actions.showVisit(track, visit)),
        visit.enter,
        visit.leave,
      );
      const { fill, stroke } = visitBarPen(scene.tracks[track], visit);
      Object.assign(bar.style, { background: fill, borderColor: stroke ?? fill });
      bar.className = visit.counts ? 'tmtb-visit tmtb-counts' : 'tmtb-visit';
      bar.title = `${id}: ${describeVisit(visit).join(', ')}`;
      // The Tab key goes from row to row, and the arrow keys along one.
      bar.tabIndex = i === 0 ? 0 : -1;
      this.marks.set(visit, bar);
      return bar;
    });
    const band = meeting && this.spanning(element('i', 'tmtb-meeting'), meeting.from, meeting.to);
    if (band) band.style.background = PENS.meeting.fill;
    const line = this.spanning(element('i', 'tmtb-tracked'), ...tracked);
    const marks = windowMarks(window).map(({ from, to, pen }) => {
      const mark = this.spanning(element('i', 'tmtb-window'), from, to);
      mark.style.background = pen.fill ?? '';
      return mark;
    });
    const lane = element('div', 'tmtb-lane', band ?? '', ...marks, line, ...bars);
    lane.addEventListener('keydown', ({ key, target }) => {
      const side = NEIGHBOURS[key];
      const next = side && (target as Element)[side];
      if (!(next instanceof HTMLButtonElement)) return;
      next.focus();
      next.click();
    });
    const name = button(() => this.actions.select(track), element('bdi', '', id));
    // The table of touches has the same button for the keyboard.
    Object.assign(name, { tabIndex: -1, title: id, ariaHidden: 'true' });
    const row = element('div', 'tmtb-row', name, lane);
    this.marks.set(track, row);
    return row;
  }

  private spanning<Mark extends HTMLElement>(mark: Mark, from: number, to: number): Mark {
    const [start, length] = (this.axis as TimeAxis).span(from, to);
    Object.assign(mark.style, {
      left: `${100 * (start + length / 2)}%`,
      width: `${100 * length}%`,
    });
    return mark;
  }
}
