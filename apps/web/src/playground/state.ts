import { computed, signal } from '@preact/signals';
import type { Point } from '@tmtb/geom';
import type { Method } from 'tmtb';
import { PRESETS, type PresetName } from './presets.js';
import { remembered } from './remembered.js';
import { nextNumber, subdivided, without, type Handle, type Sketch } from './sketch.js';
import { frameOf, View } from './view.js';

/** The track that is being drawn, and where its next fix would go. */
export interface Pen {
  readonly track: number;
  readonly at: Point;
}

export const preset = remembered<PresetName>('preset', 'bent');
export const archCount = remembered('arches', 7);
export const selected = signal<Handle>();
export const pen = signal<Pen>();

export const method = remembered<Method>('method', 'search');
export const epsilon = remembered('epsilon', 0.5);
export const cell = remembered('cell', 0.5);
export const shown = {
  diagram: remembered('diagram', true),
  sausage: remembered('sausage', false),
  ghosts: remembered('ghosts', false),
};

/** Each preset keeps what was drawn on it, under this name. */
const boardName = computed(() => preset.value + (preset.value === 'arches' ? archCount.value : ''));
const drawings = remembered<Partial<Record<string, Sketch>>>('drawings', {});
const start = computed((): Sketch =>
  PRESETS[preset.value].tracks(archCount.value).map((fixes, number) => ({ number, fixes })),
);
export const sketch = computed(() => drawings.value[boardName.value] ?? start.value);

export const boardSize = signal<Point>([800, 600]);
/** It takes in every fix when the preset or the size changes, but holds still during an edit. */
export const view = computed(() => new View(frameOf(start.value, sketch.peek()), boardSize.value));

boardName.subscribe(putDown);

export function draw(edited: Sketch | undefined): void {
  drawings.value = { ...drawings.value, [boardName.value]: edited };
}

export function startAgain(): void {
  draw(undefined);
  putDown();
}

/** Algorithm 2 brings its ghosts, and takes them away again. */
export function chooseMethod(chosen: Method): void {
  if (chosen === 'approx' || method.value === 'approx') shown.ghosts.value = chosen === 'approx';
  method.value = chosen;
}

function putDown(): void {
  selected.value = pen.value = undefined;
}

export function removeSelected(): void {
  if (selected.value) draw(without(sketch.value, selected.value));
  selected.value = undefined;
}

export function subdivideSelected(): void {
  if (selected.value) draw(subdivided(sketch.value, selected.value));
}

export function beginTrack(): void {
  const [width, height] = boardSize.value;
  const at = view.value.fromPixels([width / 2, height / 2]);
  selected.value = undefined;
  pen.value = { track: nextNumber(sketch.value), at };
}
