import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { add } from './actions.js';
import { Entries } from './entries.js';
import { attributesOf, Choices, Labelled, VERBATIM, type FieldProps } from './fields.js';
import { allColumns } from './state.js';
import { valuesOf } from './work.js';

/** How many of a column's values become buttons, and how many are suggested while typing. */
const MOST_BUTTONS = 12;
const MOST_SUGGESTED = 500;

/** Conditions such as `status=sick`: the user picks a column, and then one of its values. */
export function ConditionField({ control }: FieldProps): JSX.Element {
  const [column, setColumn] = useState('');
  const [values, setValues] = useState<readonly string[]>([]);
  useEffect(() => {
    let wanted = true;
    setValues([]);
    if (column) void valuesOf(column).then((found) => wanted && setValues(found));
    return () => void (wanted = false);
  }, [column]);
  const take = (value: string): void => add(control.key, `${column}=${value}`);
  return (
    <Labelled control={control}>
      <div class="pair">
        <select
          {...attributesOf(control)}
          value={column}
          onChange={(event) => setColumn(event.currentTarget.value)}
        >
          <Choices none="(column)" of={allColumns.value} />
        </select>
        <input
          {...VERBATIM}
          aria-label="Value of the column"
          placeholder="value"
          list="column-values"
          disabled={!column}
          onChange={({ currentTarget: field }) => {
            take(field.value.trim());
            field.value = '';
          }}
        />
      </div>
      <datalist id="column-values">
        {values.slice(0, MOST_SUGGESTED).map((value) => (
          <option value={value} />
        ))}
      </datalist>
      {values.length > 0 && values.length <= MOST_BUTTONS && (
        <div class="row values" role="group" aria-label="Values of the column">
          {values.map((value) => (
            <button key={value} onClick={() => take(value)}>
              <bdi>{value}</bdi>
            </button>
          ))}
        </div>
      )}
      <Entries setting={control.key} />
    </Labelled>
  );
}
