import { COLORS } from '@tmtb/draw/internal';
import type { JSX, RenderableProps } from 'preact';
import { ball, diagram, sausage } from './figures.js';
import { grab } from './pointer.js';
import { nameOf, type Track } from './sketch.js';
import { pen, selected, shown, sketch, view } from './state.js';
import { colorOf } from './view.js';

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
      {shown.ghosts.value && <path class="ghosts" d={view.value.path(figure.ghosts)} />}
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

/** Lines first, so that no track's line covers another's fix. */
export function TrackLayer(): JSX.Element {
  return (
    <g class="tracks">
      {sketch.value.map((track) => (
        <Line key={track.number} track={track} />
      ))}
      {sketch.value.map((track) => (
        <Fixes key={`fixes ${track.number}`} track={track} />
      ))}
    </g>
  );
}

function Line({ track }: { track: Track }): JSX.Element {
  const { number, fixes } = track;
  const line = view.value.path([fixes]);
  const [x, y] = view.value.toPixels(fixes.reduce((top, fix) => (fix[1] > top[1] ? fix : top)));
  return (
    <Grip track={track} label={`Track ${nameOf(number)}`}>
      <path class="reach" d={line} />
      <path class="line" d={line} />
      <text x={x} y={y - 12}>
        {nameOf(number)}
      </text>
    </Grip>
  );
}

function Fixes({ track }: { track: Track }): JSX.Element[] {
  return track.fixes.map((point, fix) => {
    const [x, y] = view.value.toPixels(point);
    const place = point.map((value) => value.toFixed(1)).join(', ');
    return (
      <Grip track={track} fix={fix} label={`Fix ${fix + 1} of ${nameOf(track.number)} at ${place}`}>
        <circle class="reach" cx={x} cy={y} />
        <circle class="fix" cx={x} cy={y} r="4.5" />
      </Grip>
    );
  });
}

interface GripProps {
  readonly track: Track;
  readonly fix?: number;
  readonly label: string;
}

function Grip({ track, fix, label, children }: RenderableProps<GripProps>): JSX.Element {
  const handle = { track: track.number, fix };
  const chosen = selected.value?.track === handle.track && selected.value.fix === handle.fix;
  return (
    <g
      class={track.takenOut ? 'grip taken-out' : 'grip'}
      style={{ color: colorOf(track.number) }}
      role="button"
      tabindex={0}
      aria-label={label}
      aria-pressed={chosen}
      onFocus={() => (selected.value = handle)}
      onPointerDown={(event) => grab(event, handle)}
    >
      {children}
    </g>
  );
}
