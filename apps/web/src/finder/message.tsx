import type { JSX } from 'preact';
import { change } from './actions.js';
import { controlId } from './fields.js';
import { splitAtMentions, type Mention } from './mentions.js';
import { CONTROLS } from './settings.js';

/** An error or a warning, with a button in place of each flag. It leads to that control. */
export function Message({ text }: { text: string }): JSX.Element {
  return (
    <>
      {splitAtMentions(text).map((piece) =>
        typeof piece === 'string' ? piece : <MentionButton {...piece} />,
      )}
    </>
  );
}

function MentionButton({ setting, value }: Mention): JSX.Element {
  const { label, choices } = CONTROLS[setting];
  const follow = (): void => {
    const control = document.getElementById(controlId(setting));
    control?.closest('details')?.setAttribute('open', '');
    control?.focus();
    if (value) change(setting, value);
  };
  return (
    <button class="mention" onClick={follow}>
      {value ? `${label}: ${choices?.[value] ?? value}` : label}
    </button>
  );
}
