import { formatTime } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import { DRAWN, type Control } from './controls.js';
import { TextField } from './fields.js';
import { Fields, Fold } from './form.js';
import { GOALS } from './goals.js';
import { textsOf } from './settings.js';
import { goal, settings, survey } from './state.js';

/** Every goal has these, and needs them most. */
const FIRST = ['reach', 'sites'];

export function QuestionStep({ of }: { of: readonly Control[] }): JSX.Element {
  const places = of.filter(({ key, group }) => key in DRAWN || group === 'map');
  const fixes = of.filter(({ group }) => group === 'fixes');
  const asked = of.filter((one) => one.group === 'questions' && !one.qualifies && !DRAWN[one.key]);
  const isFirst = ({ key }: Control): number => Number(FIRST.includes(key));
  const rest = of.filter((one) => ![...places, ...fixes, ...asked].includes(one));
  return (
    <section class="stack">
      <h2>Ask</h2>
      <p class="hint">{GOALS[goal.value].guidance}</p>
      <div class="pair">
        <Fields of={asked.toSorted((a, b) => isFirst(b) - isFirst(a))} />
      </div>
      <Fold title="Known places and areas" of={places} />
      <Fold title="Period, gaps and wild fixes" of={fixes}>
        <Period of={fixes.filter(isEnd)} />
        <Fields of={fixes.filter((one) => !isEnd(one))} />
      </Fold>
      <Fold title="How it is worked out" of={rest} />
    </section>
  );
}

function isEnd({ key }: Control): boolean {
  return key === 'from' || key === 'to';
}

function Period({ of }: { of: readonly Control[] }): JSX.Element {
  const [period, [zone]] = [survey.value?.period, textsOf(settings.value, 'timeZone')];
  // These are days in UTC, which in another zone could be off by one.
  const days = zone ? undefined : period?.map((time) => formatTime(time).split(' ')[0]);
  return (
    <>
      <div class="pair">
        {of.map((control, end) => (
          <TextField control={control} fallback={days?.[end]} />
        ))}
      </div>
      <p class="hint">
        {survey.value && !period
          ? 'These tracks have no times.'
          : `A year, a month, a day or a time (${zone || 'UTC'}). Both ends count.`}
      </p>
    </>
  );
}
