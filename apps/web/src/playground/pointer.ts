import { add, distance, subtract, type Point } from '@tmtb/geom/internal';
import { extended, fixesAt, moved, type Handle } from './sketch.js';
import { draw, pen, selected, sketch, view } from './state.js';

/** Pixels between the fixes of a freehand stroke. Closer ones would only slow the diagram. */
const STROKE_STEP = 48;
/** Pixels that a hand may slip during a click, or between the two of a double click. */
const SAME_PLACE = 8;

type MoveTo = (point: Point, isEnd: boolean) => void;

/** What the pointer that is down does when it moves. */
let gesture: { pointer: number; moveTo: MoveTo } | undefined;

export function grab(event: PointerEvent, handle: Handle): void {
  if (pen.value || !begins(event)) return;
  const [before, start] = [sketch.value, placeOf(event)];
  selected.value = handle;
  capture(event, (point) => {
    const move = view.value.limit(subtract(point, start), fixesAt(before, handle));
    draw(moved(before, handle, move));
  });
}

/** With the pen, a press adds a fix and a drag adds a stroke. A press on the last fix finishes. */
export function pressBoard(event: PointerEvent): void {
  if (!begins(event)) return;
  const track = pen.value?.track;
  if (track === undefined) {
    selected.value = undefined;
    return;
  }
  const addFix = (point: Point, leastPixels: number): boolean => {
    const last = fixesAt(sketch.value, { track }).at(-1);
    const fix = last ? add(last, view.value.limit(subtract(point, last), [last])) : point;
    if (last && distance(fix, last) * view.value.scale < leastPixels) return false;
    draw(extended(sketch.value, track, fix));
    return true;
  };
  const at = placeOf(event);
  pen.value = addFix(at, SAME_PLACE) ? { track, at } : undefined;
  if (pen.value) capture(event, (point, isEnd) => addFix(point, isEnd ? SAME_PLACE : STROKE_STEP));
}

export function movePointer(event: PointerEvent): void {
  if (gesture?.pointer === event.pointerId)
    gesture.moveTo(placeOf(event), event.type === 'pointerup');
  if (pen.value) pen.value = { ...pen.value, at: placeOf(event) };
}

export function release(event: PointerEvent): void {
  if (gesture?.pointer === event.pointerId) gesture = undefined;
}

function begins(event: PointerEvent): boolean {
  return !gesture && event.button === 0;
}

function capture(event: PointerEvent, moveTo: MoveTo): void {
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
