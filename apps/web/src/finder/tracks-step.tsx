import type { JSX } from 'preact';
import { tick } from './actions.js';
import type { Control } from './controls.js';
import { Fields, Fold } from './form.js';
import { GOALS } from './goals.js';
import { WAYS } from './selection.js';
import { goal, selection, settings } from './state.js';
import { TrackList } from './track-list.js';

/** Which tracks to use, or which are the cases. */
export function TracksStep({ of }: { of: readonly Control[] }): JSX.Element {
  const { hasCases } = GOALS[goal.value];
  const { where, onlyFrom } = settings.value;
  const ways = ['where', 'onlyFrom'].flatMap((way) => of.filter(({ key }) => key === way));
  const listing = of.filter(({ group }) => group === 'list');
  const others = of.filter((one) => !WAYS.includes(one.key) && !listing.includes(one));
  return (
    <section class="stack">
      <h2>{hasCases ? 'Tick the cases' : 'Tick the tracks'}</h2>
      <TrackList />
      <Fold title="Tick by a column or a list" of={ways} opens={hasCases}>
        <Fields of={ways} />
        {(onlyFrom ?? (where && !selection.value.cutsTracks)) && (
          <p class="hint">
            The ticks follow the {onlyFrom ? 'list' : 'column'} until you change one, or{' '}
            <button class="mention" onClick={() => tick([], true)}>
              keep just the ticks
            </button>
          </p>
        )}
      </Fold>
      <Fold title="Controls from other files" of={others} />
      <Fold title="Line list and onsets" of={listing} />
    </section>
  );
}
