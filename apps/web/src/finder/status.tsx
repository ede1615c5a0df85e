import type { JSX } from 'preact';
import { cancel, find } from './actions.js';
import { fault, nextStep, outcome, progress } from './state.js';

/** Stays in view, so that a change far down the settings shows its effect on a phone too. */
export function Status(): JSX.Element {
  const [busy, found] = [progress.value, outcome.value];
  const idle = !busy && (found ?? fault.value ?? nextStep.value);
  return (
    <div class={idle ? 'card status idle' : 'card status'}>
      <p class="spread" role="status">
        {busy?.text ?? found?.scene.words.headline ?? (idle ? 'No answer yet' : 'Cancelled')}
      </p>
      {busy && <progress aria-label="Progress" value={busy.share} key={busy.share === undefined} />}
      {idle ? (
        <>
          <a href="#result">{found ? 'Answer' : 'See why'}</a>
          <a href="#settings">Settings</a>
        </>
      ) : (
        <button onClick={busy ? cancel : find}>{busy ? 'Cancel' : 'Run again'}</button>
      )}
    </div>
  );
}
