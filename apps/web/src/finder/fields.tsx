import type { OptionKey } from 'tmtb/internal';
import type { JSX, RenderableProps } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { change } from './actions.js';
import type { Control } from './controls.js';
import { textsOf } from './settings.js';
import { settings } from './state.js';
import type { ColumnChoice } from './survey.js';

export interface FieldProps {
  readonly control: Control;
  /** What applies while the field is left empty. */
  readonly fallback?: string;
}

/** Ids, codes and numbers are not words to be corrected. */
export const VERBATIM = {
  type: 'text',
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
} as const;

export function controlId(setting: OptionKey): string {
  return `setting-${setting}`;
}

/** It takes effect on Enter or on leaving it, not with each letter. */
export function TextField({ control, fallback }: FieldProps): JSX.Element {
  const [value = ''] = textsOf(settings.value, control.key);
  const field = useRef<HTMLInputElement>(null);
  // Not a `value` attribute: each redraw would then wipe out what is being typed.
  useLayoutEffect(() => {
    if (field.current) field.current.value = value;
  }, [value]);
  return (
    <Labelled control={control}>
      <input
        {...attributesOf(control)}
        {...VERBATIM}
        ref={field}
        placeholder={fallback}
        onChange={(event) => change(control.key, [event.currentTarget.value.trim()])}
      />
    </Labelled>
  );
}

export function ChoiceField({
  control,
  fallback = 'from the data',
  choices = Object.entries(control.value.choices ?? {}).map(([value, label]) => ({ value, label })),
}: FieldProps & { readonly choices?: readonly ColumnChoice[] }): JSX.Element {
  const [first = '', ...rest] = textsOf(settings.value, control.key);
  // A setting stays in sight when the file that offered it is gone, or cannot be read.
  const isListed = !first || choices.some(({ value }) => value === first);
  return (
    <Labelled control={control}>
      <select
        {...attributesOf(control)}
        value={first}
        onChange={({ currentTarget: { value } }) =>
          change(control.key, value ? [value, ...rest] : [])
        }
      >
        <Choices
          none={fallback}
          of={isListed ? choices : [...choices, { value: first, label: first }]}
        />
      </select>
    </Labelled>
  );
}

export function Choices({ none, of }: { none: string; of: readonly ColumnChoice[] }): JSX.Element {
  return (
    <>
      <option value="">{none}</option>
      {of.map(({ value, label }) => (
        <option value={value}>{label}</option>
      ))}
    </>
  );
}

export function TickField({ control }: FieldProps): JSX.Element {
  return (
    <div class="field">
      <label class="tick">
        <input
          {...attributesOf(control)}
          type="checkbox"
          checked={control.key in settings.value}
          onChange={(event) => change(control.key, event.currentTarget.checked ? ['yes'] : [])}
        />
        {control.label}
      </label>
      <Help control={control} />
    </div>
  );
}

export function attributesOf({ key }: Control): { id: string; 'aria-describedby': string } {
  const id = controlId(key);
  return { id, 'aria-describedby': `${id}-hint` };
}

export function Labelled({ control, children }: RenderableProps<FieldProps>): JSX.Element {
  return (
    <div class="field">
      <label for={controlId(control.key)}>{control.label}</label>
      {children}
      <Help control={control} />
    </div>
  );
}

function Help({ control: { key, help } }: FieldProps): JSX.Element {
  return (
    <p class="hint help" id={`${controlId(key)}-hint`}>
      {help}
    </p>
  );
}
