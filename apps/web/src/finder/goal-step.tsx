import type { JSX } from 'preact';
import { pursue } from './actions.js';
import { ALL_GOALS, GOALS } from './goals.js';
import { PICTURES } from './pictures.js';
import { goal } from './state.js';

export function GoalStep(): JSX.Element {
  return (
    <fieldset class="goals">
      <legend>
        <h2>What do you want to find?</h2>
      </legend>
      {ALL_GOALS.map((one) => (
        <label class="card" key={one}>
          <svg viewBox="0 0 320 210" aria-hidden="true">
            {PICTURES[one]}
          </svg>
          <input
            type="radio"
            name="goal"
            autocomplete="off"
            checked={one === goal.value}
            onChange={() => pursue(one)}
          />
          <span>
            <strong>{GOALS[one].title}</strong> <span class="hint">{GOALS[one].question}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
