import {
  countOf,
  formatCoordinate,
  formatCount,
  formatDegrees,
  formatLength,
} from '@tmtb/geom/internal';
import type { JSX } from 'preact';
import { Message } from './message.js';
import type { Outcome } from './worker.js';

export function Headline({ outcome }: { outcome: Outcome }): JSX.Element {
  const { radius, unit, tracks, fixes, limits } = outcome;
  const dropped = Object.entries(outcome.dropped).map(([why, n]) => `${formatCount(n)} ${why}`);
  return (
    <>
      <dl class="headline">
        <div>
          <dt>Radius{unit === 'input' && ', in the file’s units'}</dt>
          <dd id="radius">{formatLength(radius, unit)}</dd>
        </div>
        <div>
          <dt>
            Centre ({unit === 'm' ? 'latitude, longitude' : 'x, y'}
            {outcome.center.length > 2 && ', height'})
          </dt>
          <dd>{centerOf(outcome).join(', ')}</dd>
        </div>
        <div>
          <dt>Used</dt>
          <dd>
            {countOf(tracks, 'track')}, {countOf(fixes, 'fix', 'fixes')}
          </dd>
        </div>
      </dl>
      <p>
        {proofOf(outcome)}{' '}
        <span class="hint">
          {limits.length > 0 && `Given: ${limits.join(', ')}. `}
          Dropped: {dropped.join('; ') || 'nothing'}.
        </span>
      </p>
      {unit === 'input' && (
        <p class="hint">
          <Message text="For metres and a map of the Earth, say what x and y are under --crs." />
        </p>
      )}
    </>
  );
}

function centerOf({ center, radius, unit }: Outcome): string[] {
  if (unit === 'input') return center.map((value) => formatCoordinate(value, radius));
  const [lon, lat, ...height] = center;
  const degrees = [lat, lon].map((value) => formatDegrees(value, radius));
  return [...degrees, ...height.map((metres) => `${metres.toFixed(1)} m`)];
}

function proofOf({ proven, lowerBound, unit, center, skip }: Outcome): string {
  if (!proven) {
    return `Not proven: a radius as small as ${formatLength(lowerBound, unit)} may be possible.`;
  }
  const touched = skip ? `all but ${countOf(skip, 'track')}` : 'every track';
  return `Proven: no smaller ${center.length === 2 ? 'circle' : 'ball'} touches ${touched}.`;
}
