import { effect, signal, type ReadonlySignal } from '@preact/signals';
import type { Remote } from 'comlink';
import { Background } from '../background.js';
import { faultOf, type Fault } from '../fault.js';
import type { Sketch } from './sketch.js';
import { cell, epsilon, method, shown, sketch, view } from './state.js';
import type { Figures } from './worker.js';
import script from './worker.js?worker&url';

export interface Followed<Figure> {
  readonly figure?: Figure;
  readonly fault?: Fault;
  /** Whether a newer one is on its way. */
  readonly behind?: boolean;
}

type Task<Figure> = (figures: Remote<Figures>) => Promise<Figure>;
/** Given the tracks that count, of which there is at least one. */
type Plan<Figure> = (tracks: Sketch) => Task<Figure> | undefined;

/**
 * Keeps a figure up to date with the signals that `plan` reads, in a worker of its own, so that a
 * slow diagram never holds up the ball. Changes that come while it works are merged into one.
 */
function follow<Figure>(plan: Plan<Figure>): ReadonlySignal<Followed<Figure>> {
  const background = new Background<Figures>(script);
  const followed = signal<Followed<Figure>>({});
  let latest: Task<Figure> | undefined;
  let working = false;

  async function catchUp(): Promise<void> {
    working = true;
    for (let task: typeof latest; latest && task !== latest;) {
      task = latest;
      const outcome = await background.run(task).then(
        (figure) => ({ figure }),
        (error) => ({ fault: faultOf(error) }),
      );
      if (latest) followed.value = { ...outcome, behind: task !== latest };
    }
    working = false;
  }

  effect(() => {
    const tracks = sketch.value.filter(({ takenOut }) => !takenOut);
    latest = tracks.length > 0 ? plan(tracks) : undefined;
    followed.value = latest ? { ...followed.peek(), behind: true } : {};
    if (!working) void catchUp();
  });
  return followed;
}

export const ball = follow((tracks) => {
  const options = {
    method: method.value,
    ...(method.value === 'approx' && { epsilon: epsilon.value }),
    ...(method.value === 'grid' && { cell: cell.value }),
  };
  return (figures) => figures.ball(tracks, options);
});

export const diagram = follow((tracks) => {
  const { box } = view.value;
  return shown.diagram.value ? (figures) => figures.diagram(tracks, box) : undefined;
});

export const sausage = follow((tracks) => {
  const [wanted, share] = [shown.sausage.value || shown.ghosts.value, epsilon.value];
  return wanted ? (figures) => figures.sausage(tracks, share) : undefined;
});

export const radiiWithout = follow((tracks) => (figures) => figures.radiiWithout(tracks));
