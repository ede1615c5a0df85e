import { signal } from '@preact/signals';
import { listSome } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import type { OptionKey } from 'tmtb/internal';
import { faultOf } from '../fault.js';
import { attach, open } from './actions.js';
import { droppedItems, type Item } from './input.js';
import { controls, fault, input } from './state.js';

const MOST_NAMED = 3;

/** What was dropped, until the user has said what it is. */
const unexplained = signal<Item[]>();

/**
 * A drop on a setting that takes files goes to it. The rest of the page takes drops too, since a
 * near miss would make the browser leave for the file. The first drop is tracks.
 */
export function acceptDrops(page: HTMLElement): void {
  const holdsFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  const targetOf = ({ target }: DragEvent): HTMLElement =>
    (target as Element).closest<HTMLElement>('[data-setting]') ?? page;
  const highlight = (target?: HTMLElement): void => {
    document.querySelector('.dropping')?.classList.remove('dropping');
    target?.classList.add('dropping');
  };
  page.addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    highlight(targetOf(event));
  });
  page.addEventListener('dragleave', () => highlight());
  page.addEventListener('drop', (event) => {
    if (!event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    highlight();
    const setting = targetOf(event).dataset.setting as OptionKey | undefined;
    const take = (items: Item[]): void => {
      if (setting) attach(setting, items);
      else if (input.value) unexplained.value = items;
      else open({ items });
    };
    droppedItems(event.dataTransfer).then(take, (error) => (fault.value = faultOf(error)));
  });
}

export function DropQuestion(): JSX.Element | null {
  const items = unexplained.value;
  if (!items) return null;
  const names = items.map(({ name }) => name);
  const choice = (label: string, help: string, take: () => void): JSX.Element => (
    <button onClick={(event) => (close(event), take())}>
      <strong>{label}</strong> <span class="hint help">{help}</span>
    </button>
  );
  return (
    <dialog
      class="card"
      aria-labelledby="dropped"
      ref={showModal}
      onClose={() => (unexplained.value = undefined)}
    >
      <div class="stack">
        <div class="row">
          <h2 id="dropped" class="spread">
            What is in <bdi>{listSome(names, MOST_NAMED)}</bdi>?
          </h2>
          <button onClick={close}>Cancel</button>
        </div>
        {choice('New tracks', 'replace the present ones, and clear the settings', () =>
          open({ items }),
        )}
        {controls.value
          .filter(({ value }) => value.namesFile)
          .map(({ key, label, help }) => choice(label, help, () => attach(key, items)))}
      </div>
    </dialog>
  );
}

function showModal(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}

function close({ target }: Event): void {
  (target as Element).closest('dialog')?.close();
  unexplained.value = undefined;
}
