import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { commandOf } from './command.js';
import { save } from './save.js';
import { itemsIn } from './settings.js';
import { goal, input, settings } from './state.js';

export function CommandBox(): JSX.Element | null {
  const [copied, setCopied] = useState<string>();
  const code = useRef<HTMLElement>(null);
  const tracks = input.value;
  if (!tracks) return null;
  const command = commandOf(goal.value, tracks, settings.value);
  const attached = itemsIn(settings.value);
  const drawn = attached.flatMap((item) => (item.drawn && 'blob' in item ? [item] : []));
  const copy = async (): Promise<void> => {
    try {
      // Not `command`: the click may have just ended some typing, which is not yet drawn.
      const latest = commandOf(goal.value, tracks, settings.value);
      await navigator.clipboard.writeText(latest);
      setCopied(latest);
    } catch {
      // Only a secure page has a clipboard. Selected, the text can still be copied by hand.
      if (code.current) getSelection()?.selectAllChildren(code.current);
    }
  };
  return (
    <section class="stack command">
      <h2>The same as a command</h2>
      <code id="command" ref={code} tabindex={0}>
        {command}
      </code>
      <div class="row">
        <button onClick={() => void copy()}>{copied === command ? 'Copied' : 'Copy'}</button>
        {drawn.map(({ blob, name }) => (
          <button key={name} onClick={() => save(blob, name)}>
            Save {name}
          </button>
        ))}
        <p class="hint">
          Run it in bash or zsh
          {(!tracks.example || attached.length > 0) && ', in a folder that holds these files'}.
        </p>
      </div>
    </section>
  );
}
