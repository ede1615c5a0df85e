import { renderPage } from '../masthead.js';
import { Board, Readout } from './board.js';
import { Panel } from './panel.js';
import '../page.css';
import './playground.css';

renderPage(
  'playground',
  <main class="columns playground">
    <div class="card stage">
      <Readout />
      <Board />
    </div>
    <Panel />
    <p class="hint credit">
      The methods and lemmas are from Phillips and Schou,{' '}
      <cite>Trajectory Minimum Touching Ball</cite>, CCCG 2025.
    </p>
  </main>,
);
