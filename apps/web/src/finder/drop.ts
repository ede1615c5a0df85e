import { faultOf } from '../fault.js';
import { open } from './actions.js';
import { droppedInput } from './input.js';
import { fault } from './state.js';

/** The whole page takes a drop, since a near miss would make the browser leave for the file. */
export function acceptDrops(page: HTMLElement): void {
  const holdsFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  page.addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    page.classList.add('dropping');
  });
  page.addEventListener('dragleave', () => page.classList.remove('dropping'));
  page.addEventListener('drop', (event) => {
    if (!event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    page.classList.remove('dropping');
    droppedInput(event.dataTransfer).then(open, (error) => (fault.value = faultOf(error)));
  });
}
