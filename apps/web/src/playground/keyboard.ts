import { add, scale, type Point } from '@tmtb/geom/internal';
import { extended, fixesAt, moved } from './sketch.js';
import {
  draw,
  pen,
  removeSelected,
  selected,
  sketch,
  subdivideSelected,
  view,
  type Pen,
} from './state.js';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const STEP = { plain: 0.1, shifted: 1 };

/** Keys act on the pen while a track is being drawn, and else on what is selected. */
export function pressKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  const move = arrow && scale(arrow, event.shiftKey ? STEP.shifted : STEP.plain);
  const heeded = pen.value ? steerPen(pen.value, event.key, move) : editSelected(event, move);
  if (heeded) event.preventDefault();
}

function steerPen({ track, at }: Pen, key: string, move?: Point): boolean {
  if (move) pen.value = { track, at: add(at, view.value.limit(move, [at])) };
  else if (key === ' ') draw(extended(sketch.value, track, at));
  else if (key === 'Enter' || key === 'Escape') pen.value = undefined;
  else return false;
  return true;
}

function editSelected({ key, currentTarget }: KeyboardEvent, move?: Point): boolean {
  const handle = selected.value;
  if (!handle) return false;
  if (move) {
    const allowed = view.value.limit(move, fixesAt(sketch.value, handle));
    draw(moved(sketch.value, handle, allowed));
  } else if (key === '+' || key === 'Insert') {
    subdivideSelected();
  } else if (key === 'Delete' || key === 'Backspace') {
    // The focus would be lost with the handle that has it.
    (currentTarget as SVGElement).focus();
    removeSelected();
  } else {
    return false;
  }
  return true;
}
