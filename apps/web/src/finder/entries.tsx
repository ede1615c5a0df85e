import type { OptionKey } from 'tmtb/internal';
import type { JSX } from 'preact';
import { change } from './actions.js';
import { controlId } from './fields.js';
import type { Entry } from './settings.js';
import { settings } from './state.js';

/** What a setting with several values holds, each with a button that removes it. */
export function Entries({ setting }: { setting: OptionKey }): JSX.Element | null {
  const entries = settings.value[setting];
  if (!entries) return null;
  const remove = (entry: Entry): void => {
    // The button is about to go, and the keyboard's place would go with it.
    document.getElementById(controlId(setting))?.focus();
    change(
      setting,
      entries.filter((other) => other !== entry),
    );
  };
  return (
    <ul class="entries">
      {entries.map((entry) => {
        const text = typeof entry === 'string' ? entry : entry.name;
        return (
          <li key={text}>
            <bdi class="spread">{text}</bdi>
            <button aria-label={`Remove ${text}`} onClick={() => remove(entry)}>
              ×
            </button>
          </li>
        );
      })}
    </ul>
  );
}
