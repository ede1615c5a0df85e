import { render } from 'preact';
import { Masthead } from '../masthead.js';
import '../page.css';
import { Board } from './board.js';
import { Panel } from './panel.js';
import './playground.css';
import { Readout } from './readout.js';

render(
  <>
    <Masthead current="playground" />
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
    </main>
  </>,
  document.body,
);
