import type { Mention, Message } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import { change } from './actions.js';
import { asLabel, controlOf } from './controls.js';
import { controlId } from './fields.js';
import { goal } from './state.js';

/** An error or a warning. Each option that it names is a button, which leads to that control. */
export function MessageText({ message }: { message: Message }): JSX.Element {
  return (
    <>{message.map((part) => (typeof part === 'string' ? part : <MentionButton {...part} />))}</>
  );
}

function MentionButton(mention: Mention): JSX.Element {
  const { value, typed = value?.toString() } = mention;
  const [setting, label] = [
    controlOf(goal.value, mention.option)?.key,
    asLabel(goal.value, mention),
  ];
  if (!setting) return <>“{label}”</>;
  const follow = (): void => {
    const control = document.getElementById(controlId(setting));
    control?.closest('details')?.setAttribute('open', '');
    control?.focus();
    if (typed) change(setting, [typed]);
  };
  return (
    <button class="mention" onClick={follow}>
      {label}
    </button>
  );
}
