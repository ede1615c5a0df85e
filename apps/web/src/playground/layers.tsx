import { COLORS } from '@tmtb/draw/internal';
import type { JSX } from 'preact';
import { colorOf } from './colors.js';
import { ball, diagram, sausage } from './figures.js';
import { pen, shown, sketch, view } from './state.js';

export function DiagramLayer(): JSX.Element | null {
  const { figure } = diagram.value;
  if (!figure) return null;
  return (
    <g class="diagram">
      {figure.cells.map(({ track, rings }) => (
        <path class="cell" d={view.value.path(rings)} fill={colorOf(track)} />
      ))}
      <path class="edges" d={view.value.path(figure.edges)} />
    </g>
  );
}

export function SausageLayer(): JSX.Element | null {
  const { figure } = sausage.value;
  if (!figure) return null;
  return (
    <g style={{ color: COLORS.sausage }}>
      {shown.sausage.value && <path class="sausage" d={view.value.path(figure.rings)} />}
      {shown.ghosts.value && <path class="ghosts" d={view.value.path(figure.ghosts.flat())} />}
    </g>
  );
}

export function BallLayer(): JSX.Element | null {
  const { figure } = ball.value;
  if (!figure) return null;
  const { center, radius, touches } = figure;
  const [x, y] = view.value.toPixels(center);
  const binding = [...touches.values()].filter((touch) => touch.binding).map(({ point }) => point);
  return (
    <g class="ball">
      <circle cx={x} cy={y} r={radius * view.value.scale} />
      <path class="spokes" d={view.value.path(binding.map((point) => [center, point]))} />
      <path class="dots" d={view.value.path([center, ...binding].map((point) => [point]))} />
    </g>
  );
}

export function PenLayer(): JSX.Element | null {
  if (!pen.value) return null;
  const { track, at } = pen.value;
  const last = sketch.value.find(({ number }) => number === track)?.fixes.at(-1);
  const [x, y] = view.value.toPixels(at);
  return (
    <g class="pen" style={{ color: colorOf(track) }}>
      {last && <path d={view.value.path([[last, at]])} stroke-dasharray="4 5" />}
      <path d={`M${x - 10} ${y}h20M${x} ${y - 10}v20`} />
    </g>
  );
}
