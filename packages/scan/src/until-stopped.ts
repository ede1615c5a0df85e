import type { Steps } from '@tmtb/core/internal';
import type { Clock } from '@tmtb/search/internal';

/** The clock's `run`, for work in steps. */
export function* untilStopped(clock: Clock, work: () => Steps): Steps {
  try {
    yield* work();
  } catch (error) {
    clock.run(() => {
      throw error;
    });
  }
}
