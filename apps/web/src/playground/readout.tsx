import { formatLength } from '@tmtb/geom/format';
import type { JSX } from 'preact';
import { ball, diagram, radiiWithout, sausage } from './figures.js';

const LAYERS = [ball, diagram, sausage, radiiWithout];

export function Readout(): JSX.Element {
  const { figure } = ball.value;
  const fault = LAYERS.find(({ value }) => value.fault)?.value.fault;
  return (
    <div class="readout" role="status" aria-busy={LAYERS.some(({ value }) => value.behind)}>
      {figure && (
        <p>
          Radius <strong id="radius">{formatLength(figure.radius, 'input')}</strong>{' '}
          <span class="hint">
            {figure.proven
              ? 'proven smallest'
              : `the smallest is at least ${formatLength(figure.lowerBound, 'input')}`}
          </span>
        </p>
      )}
      {fault && <p class="fault">{fault.message}</p>}
    </div>
  );
}
