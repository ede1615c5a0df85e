import { countOf, formatCount } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tick } from './actions.js';
import { controlId } from './fields.js';
import { selection, survey } from './state.js';

const MOST_LISTED = 200;
/** Fewer tracks than this are easier to look through than to search. */
const SEARCHED_FROM = 13;

export function TrackList(): JSX.Element | null {
  const [search, setSearch] = useState('');
  if (!survey.value) return null;
  const { fixes } = survey.value;
  const { ticked, offered } = selection.value;
  const searchable = fixes.size >= SEARCHED_FROM;
  const wanted = searchable ? search.trim().toLowerCase() : '';
  const ids = [...offered.keys()].filter((id) => id.toLowerCase().includes(wanted));
  return (
    <>
      <div class="row">
        <p class="spread" id="ticked">
          {formatCount(ticked.size)} of {countOf(fixes.size, 'track')}
        </p>
        <button id={controlId('only')} onClick={() => tick(ids, true)}>
          {wanted ? 'These' : 'All'}
        </button>
        <button onClick={() => tick(ids, false)}>{wanted ? 'Not these' : 'None'}</button>
      </div>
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
        {ids.slice(0, MOST_LISTED).map((id, row) => (
          <label class="tick" key={id}>
            <input
              type="checkbox"
              tabindex={row === 0 ? 0 : -1}
              checked={ticked.has(id)}
              onChange={(event) => tick([id], event.currentTarget.checked)}
            />
            <bdi class="spread">{id}</bdi>
            <span class="hint">{countOf(offered.get(id) ?? 0, 'fix', 'fixes')}</span>
          </label>
        ))}
        {ids.length === 0 && <p class="hint">No id has that in it.</p>}
        {ids.length > MOST_LISTED && (
          <p class="hint">Search to reach the other {formatCount(ids.length - MOST_LISTED)}.</p>
        )}
      </div>
      {offered.size < fixes.size && (
        <p class="hint">
          The column’s condition leaves no row of{' '}
          {countOf(fixes.size - offered.size, 'other track')}.
        </p>
      )}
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
