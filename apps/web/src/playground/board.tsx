import { spell } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ball, diagram, radiiWithout, sausage } from './figures.js';
import { pressKey } from './keyboard.js';
import { BallLayer, DiagramLayer, PenLayer, SausageLayer, TrackLayer } from './layers.js';
import { movePointer, pressBoard, release } from './pointer.js';
import {
  beginTrack,
  boardSize,
  pen,
  removeSelected,
  selected,
  subdivideSelected,
} from './state.js';
import { describeLength } from './view.js';

const LAYERS = [ball, diagram, sausage, radiiWithout];

const HELP = {
  drawing:
    'Click or tap to add fixes, or drag a stroke. A double click finishes. By keyboard: arrows move the pen, Space adds a fix, Enter finishes.',
  editing:
    'Drag a fix or a whole track. By keyboard: Tab to one, then use the arrows (Shift for long steps), + or Delete.',
};

export function Board(): JSX.Element {
  const board = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      boardSize.value = [contentRect.width, contentRect.height];
    });
    if (board.current) observer.observe(board.current);
    return () => observer.disconnect();
  }, []);

  const drawing = pen.value !== undefined;
  const togglePen = (): void => {
    if (drawing) pen.value = undefined;
    else beginTrack();
    board.current?.focus({ preventScroll: true });
  };
  return (
    <>
      <div class="row toolbar">
        <button class="primary" onClick={togglePen}>
          {drawing ? 'Finish the track' : 'Draw a track'}
        </button>
        <button disabled={!selected.value} onClick={subdivideSelected}>
          Add a fix
        </button>
        <button disabled={!selected.value} onClick={removeSelected}>
          Delete
        </button>
      </div>
      <svg
        ref={board}
        class={drawing ? 'board drawing' : 'board'}
        role="application"
        aria-label="Board"
        aria-describedby="board-help"
        tabindex={-1}
        onPointerDown={pressBoard}
        onPointerMove={movePointer}
        onPointerUp={movePointer}
        onLostPointerCapture={release}
        onKeyDown={pressKey}
      >
        <DiagramLayer />
        <SausageLayer />
        <TrackLayer />
        <BallLayer />
        <PenLayer />
      </svg>
      <p id="board-help" class="hint">
        {drawing ? HELP.drawing : HELP.editing}
      </p>
    </>
  );
}

export function Readout(): JSX.Element {
  const { figure } = ball.value;
  const fault = LAYERS.find(({ value }) => value.fault)?.value.fault;
  return (
    <div class="readout" role="status" aria-busy={LAYERS.some(({ value }) => value.behind)}>
      {figure && (
        <p>
          Radius <strong id="radius">{describeLength(figure.radius)}</strong>{' '}
          <span class="hint">
            {figure.proven
              ? 'proven smallest'
              : `the smallest is at least ${describeLength(figure.lowerBound)}`}
          </span>
        </p>
      )}
      {fault && <p class="fault">{spell(fault.message)}</p>}
    </div>
  );
}
