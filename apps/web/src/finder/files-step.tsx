import { listSome } from '@tmtb/core/internal';
import { formatNames } from '@tmtb/io/internal';
import type { JSX } from 'preact';
import { faultOf } from '../fault.js';
import { open, openExample } from './actions.js';
import { FileButton } from './file-button.js';
import { exampleFor } from './goals.js';
import { fault, goal, input } from './state.js';

const MOST_NAMED = 3;

export function FilesStep(): JSX.Element {
  const given = input.value;
  const loadExample = (): void => {
    openExample().catch((error) => (fault.value = faultOf(error)));
  };
  return (
    <section class="stack">
      <h2>{given ? 'Your files' : 'Drop your tracking files here'}</h2>
      {given ? (
        <p class="file-names">
          {listSome(
            given.items.map(({ name }) => name),
            MOST_NAMED,
          )}
        </p>
      ) : (
        <p class="hint">
          Movebank exports and other tracks, as {formatNames().join(', ')}. Zipped or not, one file
          or a folder.
        </p>
      )}
      <div class="row">
        <FileButton class={given ? undefined : 'primary'} onFiles={(items) => open({ items })}>
          Choose files
        </FileButton>
        <button onClick={loadExample}>Load the example</button>
      </div>
      {!given && (
        <p class="hint">
          The example is {exampleFor(goal.value).description}.
          <br />
          Your files are read in this browser. Nothing is uploaded.
        </p>
      )}
    </section>
  );
}
