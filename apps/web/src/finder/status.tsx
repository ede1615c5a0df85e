import type { JSX } from 'preact';
import { cancel, find } from './actions.js';
import { fault, outcome, progress } from './state.js';

/** Stays in view, so that a change far down the settings shows its effect on a phone too. */
export function Status(): JSX.Element {
  const [busy, found] = [progress.value, outcome.value];
  const idle = !busy && (found ?? fault.value);
  return (
    <div class={idle ? 'card status idle' : 'card status'}>
      <p class="spread" role="status">
        {busy?.text ??
          (found ? found.scene.words.headline : fault.value ? 'No answer yet' : 'Cancelled')}
      </p>
      {busy && <progress aria-label="Progress" value={busy.share} key={busy.share === undefined} />}
      {idle ? (
        <a href="#result">{found ? 'See the map' : 'See why'}</a>
      ) : (
        <button onClick={busy ? cancel : find}>{busy ? 'Cancel' : 'Run again'}</button>
      )}
    </div>
  );
}
