import { options } from 'preact';

/** Milliseconds. A press that opens a menu never reports its release. */
const LONGEST_PRESS = 1000;

/**
 * A press outside a text field ends the typing, and the page would redraw before the release: the
 * button under the pointer would move, vanish or change its meaning. So it redraws after the click.
 */
export function holdStillForClicks(): void {
  let clicked = Promise.resolve();
  options.debounceRendering = (redraw) => void clicked.then(redraw);
  addEventListener('mousedown', ({ target }) => {
    const field = document.activeElement;
    if (field === target || !field?.matches('input[type=text]')) return;
    clicked = new Promise((resolve) => {
      // The click comes straight after the release, and so before this timer.
      addEventListener('mouseup', () => setTimeout(resolve), { once: true });
      setTimeout(resolve, LONGEST_PRESS);
    });
  });
}
