// What the model says of the tracks, if the source is at one point.
import type { Point } from '@tmtb/geom';
import { maxIndex } from 'd3-array';
import type { Fit } from './fit.js';
import { logOfSum } from './places.js';
import type { LocatedSource, Presence } from './types.js';

export function findingsAt(
  { ground, risk }: Fit,
  [first, second]: Point,
): Pick<LocatedSource, 'exposure' | 'presences'> {
  const exposure = ground.measureAt(ground.frame.x(first), ground.frame.y(second));
  const { hypotheses, fits, doses } = risk;
  risk.weigh(exposure, 0);
  const [passing, time] = [false, true].map((takesTime) =>
    Array.from(fits, (fit, i) => (hypotheses[i].needed > 0 === takesTime ? fit : -Infinity)),
  );
  const lead = doses.length > 1 ? logOfSum(time) - logOfSum(passing) : 0;
  const best = hypotheses[maxIndex(lead > 0 ? time : passing)];

  const presences = risk.isCase.map((): Presence => ({ chance: 0 }));
  for (let entry = 0; entry < exposure.count; entry++) {
    const seconds = exposure.seconds[entry] / exposure.chances[entry];
    presences[exposure.tracks[entry]] = {
      chance: risk.presence(exposure, entry, best),
      ...(seconds > 0 && { seconds }),
    };
  }
  return {
    exposure: {
      better: lead > 0 ? 'time' : 'passing',
      ...(doses.length > 1 && { odds: Math.min(Number.MAX_VALUE, Math.exp(Math.abs(lead))) }),
      ...(lead > 0 && { seconds: best.needed }),
    },
    presences,
  };
}
