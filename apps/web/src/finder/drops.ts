import type { OptionKey } from 'tmtb/internal';
import { faultOf } from '../fault.js';
import { attach, open } from './actions.js';
import { droppedItems, type Item } from './input.js';
import { fault } from './state.js';

/**
 * A drop on a setting that takes files goes to it. The rest of the page takes tracks, since a near
 * miss would make the browser leave for the file.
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
    const take = (items: Item[]): void => (setting ? attach(setting, items) : open({ items }));
    droppedItems(event.dataTransfer).then(take, (error) => (fault.value = faultOf(error)));
  });
}
