import { distance, subtract, type Point } from '@tmtb/geom/internal';
import { extended, fixesAt, moved, type Handle } from './sketch.js';
import { pen, selected, sketch, view } from './state.js';

/** Pixels between the fixes of a freehand stroke. Closer ones would only slow the diagram. */
const STROKE_STEP = 48;

/** What the pointer that is down does when it moves. */
let gesture: { pointer: number; moveTo: (point: Point) => void } | undefined;

export function grab(event: PointerEvent, handle: Handle): void {
  if (pen.value || !begins(event)) return;
  const [before, start] = [sketch.value, placeOf(event)];
  selected.value = handle;
  capture(event, (point) => {
    const move = view.value.limit(subtract(point, start), fixesAt(before, handle));
    sketch.value = moved(before, handle, move);
  });
}

/** With the pen, a press adds a fix and a drag adds a stroke of them. */
export function pressBoard(event: PointerEvent): void {
  if (!begins(event)) return;
  const track = pen.value?.track;
  if (track === undefined) {
    selected.value = undefined;
    return;
  }
  let last = placeOf(event);
  const addFix = (point: Point): void => {
    last = point;
    sketch.value = extended(sketch.value, track, point);
  };
  addFix(last);
  pen.value = { track, at: last };
  capture(event, (point) => {
    if (view.value.shows(point) && distance(point, last) * view.value.scale >= STROKE_STEP) {
      addFix(point);
    }
  });
}

export function movePointer(event: PointerEvent): void {
  if (gesture?.pointer === event.pointerId) gesture.moveTo(placeOf(event));
  if (pen.value) pen.value = { ...pen.value, at: placeOf(event) };
}

export function release(event: PointerEvent): void {
  if (gesture?.pointer === event.pointerId) gesture = undefined;
}

function begins(event: PointerEvent): boolean {
  return !gesture && event.button === 0;
}

function capture(event: PointerEvent, moveTo: (point: Point) => void): void {
  boardOf(event).setPointerCapture(event.pointerId);
  gesture = { pointer: event.pointerId, moveTo };
}

function placeOf(event: PointerEvent): Point {
  const { left, top } = boardOf(event).getBoundingClientRect();
  return view.value.fromPixels([event.clientX - left, event.clientY - top]);
}

function boardOf({ currentTarget }: PointerEvent): SVGElement {
  const element = currentTarget as SVGElement;
  return element.ownerSVGElement ?? element;
}
