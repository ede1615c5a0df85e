import type { JSX } from 'preact';
import { tickMatches } from './actions.js';
import type { Control } from './controls.js';
import { Fields, Fold } from './form.js';
import { GOALS } from './goals.js';
import { goal, settings } from './state.js';
import { TrackList } from './track-list.js';

/** Which tracks to use, or which are the cases. */
export function TracksStep({ of }: { of: readonly Control[] }): JSX.Element {
  const [where, only] = ['where', 'only'].map((name) => of.filter(({ key }) => key === name));
  const listing = of.filter(({ group }) => group === 'list');
  const files = of.filter((one) => one.value.namesFile && !listing.includes(one));
  const isGiven = ({ key }: Control): boolean => key in settings.value;
  const lineList = <Fold title="Line list: status, onsets and groups" of={listing} />;
  if (!GOALS[goal.value].hasCases) {
    const others = [...where, ...files];
    return (
      <section class="stack">
        <h2>Tick the tracks</h2>
        <TrackList />
        <Fold title="By a column or from files" of={others} opens={others.some(isGiven)} />
        {lineList}
      </section>
    );
  }
  const ways = of.filter((one) => one.task === 'cases' && one.key !== 'controls' && isGiven(one));
  return (
    <section class="stack">
      <h2>Mark the cases</h2>
      <Fields of={where} />
      {where.some(isGiven) && (
        <p>
          <button onClick={tickMatches}>Turn this into ticks</button>
        </p>
      )}
      <Fold title={only[0].label} of={only} opens={!where.some(isGiven)}>
        <TrackList />
      </Fold>
      <Fold title="Cases or controls from files" of={files} />
      {lineList}
      {where.some(isGiven) && ways.length > 1 && (
        <p class="hint">A case must both match the column and be ticked or listed.</p>
      )}
    </section>
  );
}
