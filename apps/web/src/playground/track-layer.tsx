import type { ComponentChildren, JSX } from 'preact';
import { colorOf } from './colors.js';
import { grab } from './pointer.js';
import { nameOf, type Handle, type Track } from './sketch.js';
import { selected, sketch, view } from './state.js';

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

function Line({ track: { number, fixes, takenOut } }: { track: Track }): JSX.Element {
  const line = view.value.path([fixes]);
  const [x, y] = view.value.toPixels(fixes.reduce((top, fix) => (fix[1] > top[1] ? fix : top)));
  return (
    <g style={{ color: colorOf(number) }} class={takenOut ? 'taken-out' : undefined}>
      <Grip handle={{ track: number }} label={`Track ${nameOf(number)}`}>
        <path class="reach" d={line} />
        <path class="line" d={line} />
        <text x={x} y={y - 12}>
          {nameOf(number)}
        </text>
      </Grip>
    </g>
  );
}

function Fixes({ track: { number, fixes, takenOut } }: { track: Track }): JSX.Element {
  return (
    <g style={{ color: colorOf(number) }} class={takenOut ? 'taken-out' : undefined}>
      {fixes.map((point, fix) => {
        const [x, y] = view.value.toPixels(point);
        const place = point.map((value) => value.toFixed(1)).join(', ');
        return (
          <Grip
            handle={{ track: number, fix }}
            label={`Fix ${fix + 1} of ${nameOf(number)} at ${place}`}
          >
            <circle class="reach" cx={x} cy={y} />
            <circle class="fix" cx={x} cy={y} r="4.5" />
          </Grip>
        );
      })}
    </g>
  );
}

interface GripProps {
  readonly handle: Handle;
  readonly label: string;
  readonly children: ComponentChildren;
}

function Grip({ handle, label, children }: GripProps): JSX.Element {
  const chosen = selected.value?.track === handle.track && selected.value.fix === handle.fix;
  return (
    <g
      class="grip"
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
