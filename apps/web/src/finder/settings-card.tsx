import type { JSX } from 'preact';
import { ColumnsStep } from './columns-step.js';
import { DRAWN, type Control } from './controls.js';
import { GOALS } from './goals.js';
import { QuestionStep } from './question-step.js';
import { controls, goal } from './state.js';
import { TracksStep } from './tracks-step.js';

function stepOf({ key, group, value }: Control): 'tracks' | 'columns' | 'question' {
  if (group === 'map') return 'question';
  if (group === 'list' || key === 'only' || key === 'where' || (value.namesFile && !DRAWN[key]))
    return 'tracks';
  return group === 'columns' || group === 'reading' ? 'columns' : 'question';
}

/** Every control of the goal, each in one step. */
export function SettingsCard(): JSX.Element {
  const of = (step: ReturnType<typeof stepOf>): Control[] =>
    controls.value.filter((control) => stepOf(control) === step);
  const steps = [
    <QuestionStep key="question" of={of('question')} />,
    <TracksStep key="tracks" of={of('tracks')} />,
  ];
  return (
    <div id="settings" class="card settings" tabindex={-1}>
      {GOALS[goal.value].hasCases ? steps.reverse() : steps}
      <ColumnsStep of={of('columns')} />
    </div>
  );
}
