import { batch, computed, effect, signal } from '@preact/signals';
import type { Point } from '@tmtb/geom';
import type { Method } from 'tmtb';
import { PRESETS, type PresetName } from './presets.js';
import { nextNumber, subdivided, without, type Handle, type Sketch } from './sketch.js';
import { frameOf, View } from './view.js';

/** The track that is being drawn, and where its next fix would go. */
export interface Pen {
  readonly track: number;
  readonly at: Point;
}

export const preset = signal<PresetName>('bent');
export const archCount = signal(7);
export const sketch = signal<Sketch>([]);
export const selected = signal<Handle>();
export const pen = signal<Pen>();

export const method = signal<Method>('search');
export const epsilon = signal(0.5);
export const cell = signal(0.5);
export const shown = { diagram: signal(true), sausage: signal(false), ghosts: signal(false) };

export const boardSize = signal<Point>([800, 600]);
const frame = signal(frameOf(sketch.value));
export const view = computed(() => new View(frame.value, boardSize.value));

/** Puts the preset on the board. That also happens by itself, whenever another one is chosen. */
export function startAgain(): void {
  const tracks = PRESETS[preset.value].tracks(archCount.value);
  const start = tracks.map((fixes, number) => ({ number, fixes }));
  batch(() => {
    sketch.value = start;
    frame.value = frameOf(start);
    selected.value = pen.value = undefined;
  });
}
effect(startAgain);

export function removeSelected(): void {
  if (selected.value) sketch.value = without(sketch.value, selected.value);
  selected.value = undefined;
}

export function subdivideSelected(): void {
  if (selected.value) sketch.value = subdivided(sketch.value, selected.value);
}

export function beginTrack(): void {
  const [width, height] = boardSize.value;
  const at = view.value.fromPixels([width / 2, height / 2]);
  selected.value = undefined;
  pen.value = { track: nextNumber(sketch.value), at };
}
