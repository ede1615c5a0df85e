import type { JSX } from 'preact';
import { undo } from './actions.js';
import { changes, fault, nextStep, outcome, progress } from './state.js';
import { cancel, find } from './work.js';

/** Stays in view, so that a change far down the settings shows its effect on a phone too. */
export function Status(): JSX.Element {
  const [busy, found] = [progress.value, outcome.value];
  const idle = !busy && (found ?? fault.value ?? nextStep.value);
  const last = changes.value.at(-1);
  return (
    <div class="card status">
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
      <button title={last && `Undo ${last.what}`} disabled={!last} onClick={undo}>
        Undo
      </button>
    </div>
  );
}
