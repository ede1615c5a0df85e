import type { JSX } from 'preact';
import { ball, radiiWithout } from './figures.js';
import { nameOf, toggled, type Track } from './sketch.js';
import { draw, sketch } from './state.js';
import { colorOf, describeLength } from './view.js';

export function TrackTable(): JSX.Element | null {
  if (sketch.value.length === 0) return null;
  return (
    <table class="track-table">
      <thead>
        <tr>
          <th scope="col">Track</th>
          <th scope="col">From the centre</th>
          <th scope="col">Radius without it</th>
        </tr>
      </thead>
      <tbody>
        {sketch.value.map((track) => (
          <Row key={track.number} track={track} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ track: { number, takenOut } }: { track: Track }): JSX.Element {
  const touch = ball.value.figure?.touches.get(number);
  const without = radiiWithout.value.figure?.get(number);
  return (
    <tr>
      <th scope="row">
        <label class="tick">
          <input
            type="checkbox"
            checked={!takenOut}
            style={{ accentColor: colorOf(number) }}
            onChange={() => draw(toggled(sketch.value, number))}
          />
          {nameOf(number)}
        </label>
      </th>
      <td>
        {touch?.binding && <span class="hint">binding </span>}
        {touch && describeLength(touch.distance)}
      </td>
      <td>{without !== undefined && describeLength(without)}</td>
    </tr>
  );
}
