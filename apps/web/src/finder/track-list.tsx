import { countOf, formatCount } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tick, tickedIds } from './actions.js';
import { controlId } from './fields.js';
import { settings, survey } from './state.js';

const MOST_LISTED = 200;
/** Fewer tracks than this are easier to look through than to search. */
const SEARCHED_FROM = 13;

export function TrackList(): JSX.Element | null {
  const [search, setSearch] = useState('');
  if (!survey.value) return null;
  const { tracks } = survey.value;
  const searchable = tracks.length >= SEARCHED_FROM;
  const wanted = searchable ? search.trim().toLowerCase() : '';
  const matches = tracks.filter(({ id }) => id.toLowerCase().includes(wanted));
  const ids = matches.map(({ id }) => id);
  const ticked = tickedIds();
  return (
    <>
      <div class="row">
        <p class="hint spread">
          {formatCount(tracks.filter(({ id }) => ticked.has(id)).length)} of{' '}
          {countOf(tracks.length, 'track')}
        </p>
        <button id={controlId('only')} onClick={() => tick(ids, true)}>
          {wanted ? 'These' : 'All'}
        </button>
        <button onClick={() => tick(ids, false)}>{wanted ? 'Not these' : 'None'}</button>
      </div>
      {settings.value.onlyFrom && (
        <p class="hint">Ticked tracks are added to those of your list.</p>
      )}
      {searchable && (
        <input
          type="text"
          aria-label="Search the tracks"
          placeholder="Search by id"
          spellcheck={false}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <div
        class="track-list"
        role="group"
        aria-label="Tracks. The up and down arrows move among them."
        onKeyDown={moveFocus}
      >
        {matches.slice(0, MOST_LISTED).map(({ id, fixes }, row) => (
          <label class="tick" key={id}>
            <input
              type="checkbox"
              tabindex={row === 0 ? 0 : -1}
              checked={ticked.has(id)}
              onChange={(event) => tick([id], event.currentTarget.checked)}
            />
            <bdi class="spread">{id}</bdi>
            <span class="hint">{countOf(fixes, 'fix', 'fixes')}</span>
          </label>
        ))}
        {matches.length === 0 && <p class="hint">No id has that in it.</p>}
        {matches.length > MOST_LISTED && (
          <p class="hint">Search to reach the other {formatCount(matches.length - MOST_LISTED)}.</p>
        )}
      </div>
    </>
  );
}

/** The list is one stop for Tab, which would otherwise take hundreds of presses to pass it. */
function moveFocus(event: KeyboardEvent): void {
  const row = (event.target as Element).closest('label');
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const next = event.key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling;
  next?.querySelector('input')?.focus();
}
