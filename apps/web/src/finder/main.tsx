import type { JSX } from 'preact';
import { renderPage } from '../masthead.js';
import { holdStillForClicks } from './clicks.js';
import { acceptDrops, DropQuestion } from './drops.js';
import { FilesStep } from './files-step.js';
import { GoalStep } from './goal-step.js';
import { Result } from './result.js';
import { SettingsCard } from './settings-card.js';
import { input } from './state.js';
import { Status } from './status.js';
import '../page.css';
import './finder.css';
import './settings.css';
import './result.css';

acceptDrops(document.documentElement);
holdStillForClicks();
renderPage('index', <App />);

/** The first two steps keep their place in the tree, and so the focus, when the first file arrives. */
function App(): JSX.Element {
  const begun = input.value !== undefined;
  return (
    <main class={begun ? 'columns finder' : 'welcome'}>
      <div class="steps">
        <GoalStep />
        <div class="card files">
          <FilesStep />
        </div>
        {begun && <Status />}
        {begun && <SettingsCard key={input.value} />}
      </div>
      <Result />
      <DropQuestion />
    </main>
  );
}
