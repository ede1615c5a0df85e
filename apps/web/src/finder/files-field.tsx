import type { JSX } from 'preact';
import { add, attach } from './actions.js';
import { DRAWN, type Control } from './controls.js';
import { Entries } from './entries.js';
import { attributesOf, Labelled, VERBATIM, type FieldProps } from './fields.js';
import { FileButton } from './file-button.js';
import { asPosition } from './position.js';
import { drawing, outcome } from './state.js';

/** A setting that takes files. Some also take typed positions, or shapes drawn on the map. */
export function FilesField({ control }: FieldProps): JSX.Element {
  const { key, label } = control;
  const form = typedForm(control);
  return (
    <div class="drop-target" role="group" aria-label={label} data-setting={key}>
      <Labelled control={control}>
        {form && (
          <input
            {...attributesOf(control)}
            {...VERBATIM}
            placeholder={form}
            onChange={({ currentTarget: field }) => {
              if (field.value.trim()) add(key, asPosition(field.value));
              field.value = '';
            }}
          />
        )}
        <div class="row">
          {DRAWN[key] && (
            <button
              disabled={!outcome.value}
              title={outcome.value ? undefined : 'The map comes with the first answer.'}
              aria-pressed={drawing.value === key}
              onClick={() => (drawing.value = drawing.value === key ? undefined : key)}
            >
              Draw
            </button>
          )}
          <FileButton
            {...(!form && attributesOf(control))}
            aria-label={`Add a file: ${label}`}
            onFiles={(items) => attach(key, items)}
          >
            Add a file
          </FileButton>
          <span class="hint">or drop it here</span>
        </div>
        <Entries setting={key} />
      </Labelled>
    </div>
  );
}

/** What may be typed in place of a file, as in `x,y|file`, in the terms of these tracks. */
function typedForm({ value: { name = '' } }: Control): string | undefined {
  if (!name.includes('|')) return undefined;
  const form = name.split('|')[0].replace(',r', ',radius');
  return outcome.value?.scene.unit === 'input' ? form : form.replace('x,y', 'longitude,latitude');
}
