import type { JSX, RenderableProps } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ConditionField } from './condition-field.js';
import type { Control } from './controls.js';
import { ChoiceField, TextField, TickField, type FieldProps } from './fields.js';
import { FilesField } from './files-field.js';
import { allColumns, listColumns, settings } from './state.js';

/** Picks one of the columns that the tracks or the line list have. */
function ColumnField({ control, fallback }: FieldProps): JSX.Element {
  const ofList = listColumns.value.map((name, i) => ({
    value: name || String(i + 1),
    label: name || `column ${i + 1} (no heading)`,
  }));
  const choices = control.key === 'attributesId' ? ofList : allColumns.value;
  return <ChoiceField control={control} fallback={fallback ?? 'none'} choices={choices} />;
}

function kindOf({ key, group, value }: Control): (props: FieldProps) => JSX.Element {
  if (key === 'where') return ConditionField;
  if (group === 'list' && value.name === 'column') return ColumnField;
  if (value.namesFile) return FilesField;
  return value.choices ? ChoiceField : value.name ? TextField : TickField;
}

/** For each control, the kind of field that suits its value. */
export function Fields({ of }: { of: readonly Control[] }): JSX.Element[] {
  return of.map((control) => {
    const Kind = kindOf(control);
    return <Kind key={control.key} control={control} fallback={control.byDefault} />;
  });
}

interface FoldProps {
  readonly title: string;
  /** The controls in it. It says if any is in use, so that no setting is forgotten. */
  readonly of: readonly Control[];
  /** It opens when this becomes true, or when it comes into use. Only the user closes it. */
  readonly opens?: boolean;
}

export function Fold({
  title,
  of,
  opens,
  children,
}: RenderableProps<FoldProps>): JSX.Element | null {
  const fold = useRef<HTMLDetailsElement>(null);
  const isUsed = of.some(({ key }) => key in settings.value);
  useLayoutEffect(() => {
    if ((opens || isUsed) && fold.current) fold.current.open = true;
  }, [opens, isUsed]);
  if (of.length === 0) return null;
  return (
    <details ref={fold}>
      <summary>
        {title} {isUsed && <span class="badge">in use</span>}
      </summary>
      <div class="stack">{children ?? <Fields of={of} />}</div>
    </details>
  );
}
