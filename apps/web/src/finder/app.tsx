import type { JSX } from 'preact';
import { ColumnsStep } from './columns-step.js';
import { FilesStep } from './files-step.js';
import { Introduction } from './introduction.js';
import { QuestionStep } from './question-step.js';
import { Result } from './result.js';
import { input } from './state.js';
import { Status } from './status.js';
import { TracksStep } from './tracks-step.js';

/** The files' card keeps its place in the tree, and so the focus, when the first file arrives. */
export function App(): JSX.Element {
  const begun = input.value !== undefined;
  return (
    <main class={begun ? 'columns finder' : 'welcome'}>
      {!begun && <Introduction />}
      <div class="steps">
        <div class="card files">
          <FilesStep />
        </div>
        {begun && <Status />}
        {begun && (
          <div class="card settings">
            <ColumnsStep />
            <TracksStep key={input.value} />
            <QuestionStep />
          </div>
        )}
      </div>
      {begun && <Result />}
    </main>
  );
}
