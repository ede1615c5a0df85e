import { formatTime } from '@tmtb/geom/internal';
import type { JSX } from 'preact';
import { TextField } from './fields.js';
import { settings, survey } from './state.js';

export function QuestionStep(): JSX.Element {
  const [period, zone] = [survey.value?.period, settings.value['time-zone']];
  // These are days in UTC, which in another zone could be off by one.
  const days = zone ? undefined : period?.map((time) => formatTime(time).split(' ')[0]);
  return (
    <section class="stack">
      <h2>Refine the question</h2>
      <div class="pair">
        <TextField setting="from" fallback={days?.[0]} />
        <TextField setting="to" fallback={days?.[1]} />
      </div>
      <p class="hint">
        {survey.value && !period
          ? 'These tracks have no times.'
          : `A year, a month, a day or a time (${zone ?? 'UTC'}). Both ends count.`}
      </p>
      <div class="pair">
        <TextField setting="skip" fallback="0" />
        <TextField setting="sites" fallback="1" />
      </div>
      <details>
        <summary>Gaps, wild fixes and spacing</summary>
        <div class="stack">
          <TextField setting="max-gap" fallback="no limit" />
          <TextField setting="max-speed" fallback="no limit" />
          <TextField setting="apart" fallback="automatic" />
        </div>
      </details>
    </section>
  );
}
