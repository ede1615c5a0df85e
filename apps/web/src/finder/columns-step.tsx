import type { ColumnsUsed } from '@tmtb/io';
import type { JSX } from 'preact';
import { change } from './actions.js';
import type { Control } from './controls.js';
import { ChoiceField, Choices } from './fields.js';
import { Fields, Fold } from './form.js';
import { textsOf } from './settings.js';
import { columnChoices, settings, survey } from './state.js';

/** What may tell tracks apart in place of a column. */
const PLACES_OF_ROWS = [
  { value: 'file', label: '(each file is a track)' },
  { value: 'folder', label: '(each folder is a track)' },
];

/** A feed joins these to its shapes from its other files, so no header shows them. */
const PARTS_OF_FEED = [
  { value: 'route_short_name', label: '(each route, by its short name)' },
  { value: 'route_long_name', label: '(each route, by its long name)' },
  { value: 'route_id', label: '(each route, by its id)' },
  { value: 'trip_id', label: '(each trip)' },
];

/** The roles that several columns can fill together. */
const FURTHER: Readonly<Record<string, { label: string; none: string; most: number }>> = {
  id: { label: 'Another column of the id', none: 'and no other column', most: Infinity },
  time: { label: 'Time of day', none: 'with the time of day in it', most: 2 },
};

export function ColumnsStep({ of }: { of: readonly Control[] }): JSX.Element {
  const [geometry, sequence] = [found('geometry'), found('sequence')];
  const named = (...keys: string[]): Control[] => of.filter(({ key }) => keys.includes(key));
  const placed = named('id', 'time', 'lon', 'lat', 'x', 'y', 'crs');
  const columns = (...keys: string[]): JSX.Element[] =>
    named(...keys).map((control) => <Column key={control.key} control={control} />);
  return (
    <section class="stack">
      <h2>Check the columns</h2>
      {columns('id', 'time')}
      <div class="pair">{columns('lon', 'lat')}</div>
      {geometry && <p class="hint">Positions come from the column {geometry}.</p>}
      {sequence && <p class="hint">Fixes are in the order of the column {sequence}.</p>}
      <Fold title="Projected coordinates" of={named('x', 'y', 'crs')} opens={found('x') !== ''}>
        <div class="pair">{columns('x', 'y')}</div>
        <Fields of={named('crs')} />
      </Fold>
      <Fold title="Dates, numbers and outliers" of={of.filter((one) => !placed.includes(one))} />
    </section>
  );
}

function Column({ control }: { control: Control }): JSX.Element {
  const { key } = control;
  const chosen = textsOf(settings.value, key);
  const decided = survey.value && chosen.length === 0;
  const used = found(key as keyof ColumnsUsed);
  const fallback = !decided ? '(automatic)' : used ? `${used} (found)` : '(no column)';
  const choices = columnChoices.value;
  const isFeed = survey.value?.files.some(({ name }) => /\/(shapes|stop_times)\.txt$/.test(name));
  const others = [...(isFeed ? PARTS_OF_FEED : []), ...PLACES_OF_ROWS].filter(({ value }) =>
    choices.every((one) => one.value !== value),
  );
  const further = key in FURTHER ? [...chosen, ''].slice(1, FURTHER[key].most) : [];
  return (
    <>
      <ChoiceField
        control={control}
        fallback={fallback}
        choices={key === 'id' ? [...choices, ...others] : choices}
      />
      {further.map((value, i) => (
        <select
          aria-label={FURTHER[key].label}
          value={value}
          onChange={(event) => change(key, [...chosen, ''].with(i + 1, event.currentTarget.value))}
        >
          <Choices none={FURTHER[key].none} of={choices} />
        </select>
      ))}
    </>
  );
}

/** The columns that the readers took for a role, which may differ from file to file. */
function found(role: keyof ColumnsUsed): string {
  const names = survey.value?.files.flatMap(({ columns }) => columns[role] ?? []);
  return [...new Set(names)].join(', ');
}
