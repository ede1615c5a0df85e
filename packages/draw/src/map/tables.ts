import {
  COUNTING_COLUMNS,
  formatCount,
  formatDuration,
  formatTime,
  VISIT_COLUMNS,
  type Touch,
  type TouchColumn,
} from '@tmtb/core/internal';
import { touchPen } from '../look/pens.js';
import {
  capitalised,
  describeLength,
  describePlace,
  describeRole,
  describeSiteRadius,
  isNumbered,
} from '../look/words.js';
import { byImportance } from '../scene/cast.js';
import type { Scene, SceneTrack } from '../scene/scene.js';
import { adoptStyles, button, element, revealIfScrollable, swatch } from './dom.js';
import type { MapView } from './mount-map.js';

/** Rows are added this many at a time, as thousands at once would hold up the page. */
const PAGE = 100;

/**
 * Fills `container` with tables of the sites and the touches. A row and its place on the map go
 * together. Returns a function that unlinks them, for when the map outlives the tables.
 */
export function mountTables(container: HTMLElement, scene: Scene, view: MapView): () => void {
  adoptStyles();
  const sites = isNumbered(scene) ? [siteTable(scene, view)] : [];
  const { parts, unlink } = touchTable(scene, view);
  container.replaceChildren(element('div', 'tmtb-tables', ...sites, ...parts));
  return unlink;
}

function siteTable(scene: Scene, view: MapView): HTMLElement {
  const { title, columns } = scene.siteTable;
  const rows = scene.sites.map((ball, site) =>
    row(
      () => view.showSite(site),
      [`Site ${ball.label}`],
      [
        describeSiteRadius(scene, site),
        describePlace(scene, ball.center),
        ...columns.map(({ cells }) => cells[site]),
      ],
    ),
  );
  const more = columns.map(({ heading }) => capitalised(heading));
  return table(title, ['Site', 'Radius', 'Centre', ...more], element('tbody', '', ...rows));
}

function touchTable(scene: Scene, view: MapView): { parts: HTMLElement[]; unlink: () => void } {
  const { tracks } = scene;
  const order = byImportance(tracks, scene.roles);
  const isTimed = tracks.some(({ touch }) => touch.countingVisit);
  const distance = (touch: Touch): string => describeLength(scene, touch.distance);
  const everyColumn: TouchColumn[] = isTimed
    ? [
        ...COUNTING_COLUMNS,
        ['Closest in it', (touch) => (touch.countingVisit ? distance(touch) : '')],
      ]
    : [
        ['Distance', distance],
        ['Time (UTC)', (touch) => formatTime(touch.time)],
        ['Fix gap', (touch) => (touch.gap ? formatDuration(touch.gap) : '')],
        // A timeline shows the first entry and the last exit, and the table has little room.
        ...VISIT_COLUMNS.filter(([heading]) => !(scene.timeline && heading.endsWith('(UTC)'))),
      ];
  const columns = everyColumn.filter(([, cell]) => tracks.some(({ touch }) => cell(touch)));

  const body = element('tbody', '');
  const more = button(() => showRows(body.rows.length + PAGE));
  const showRows = (count: number): void => {
    for (const index of order.slice(body.rows.length, count)) {
      const track = tracks[index];
      const cells = columns.map(([, cell]) => cell(track.touch));
      body.append(row(() => view.select(index), nameOf(scene, track), cells));
    }
    more.textContent = `Show more (${formatCount(order.length - body.rows.length)} left)`;
    more.hidden = body.rows.length === order.length;
  };
  showRows(PAGE);

  const unlink = view.onSelect((index) => {
    body.querySelector('[aria-current]')?.removeAttribute('aria-current');
    const position = index === undefined ? -1 : order.indexOf(index);
    if (position < 0) return;
    showRows(position + 1);
    body.rows[position].setAttribute('aria-current', 'true');
    revealIfScrollable(body.rows[position]);
  });
  const headings = ['Track', ...columns.map(([heading]) => capitalised(heading))];
  const title = isTimed
    ? 'The visit that counts'
    : `Closest approach to ${scene.sitesShareTracks ? 'a site' : 'the centre'}`;
  return { parts: tracks.length > 0 ? [table(title, headings, body), more] : [], unlink };
}

function nameOf(scene: Scene, track: SceneTrack): (Node | string)[] {
  const role = track.role === 'other' ? [] : [element('small', '', describeRole(scene, track))];
  const dot = swatch({ label: track.id, dot: touchPen({ ...track, named: true }) });
  return [dot, element('span', '', element('bdi', '', track.id), ' ', ...role)];
}

/** The whole row takes a click. The button in it is for the keyboard, and its click bubbles up. */
function row(action: () => void, name: (Node | string)[], cells: string[]): HTMLElement {
  const control = Object.assign(element('button', '', ...name), { type: 'button' });
  const heading = Object.assign(element('th', '', control), { scope: 'row' });
  const made = element('tr', '', heading, ...cells.map(cellOf));
  made.addEventListener('click', action);
  return made;
}

/** A cell breaks only between a date and its time, or between coordinates. */
function cellOf(text: string): HTMLElement {
  const pieces = text.split(/(?<=-\d\d|,) /).flatMap((piece) => [' ', element('span', '', piece)]);
  return element('td', '', ...pieces.slice(1));
}

function table(caption: string, headings: string[], body: HTMLElement): HTMLElement {
  const head = element('tr', '', ...headings.map((heading) => element('th', '', heading)));
  const made = element(
    'table',
    '',
    element('caption', '', caption),
    element('thead', '', head),
    body,
  );
  return element('div', 'tmtb-wide', made);
}
