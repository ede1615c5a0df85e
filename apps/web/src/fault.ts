import type { Message } from '@tmtb/core/internal';

/** What went wrong, in words fit to show. Unlike an error, it survives being sent by a worker. */
export interface Fault {
  readonly message: Message;
  /** Whether it lies in the user's data or settings, as opposed to this program or the browser. */
  readonly inInput: boolean;
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error))
    return isFault(error) ? error : { message: [String(error)], inInput: false };
  // An error from a worker keeps its name, but not its class or its parts.
  const { parts = [error.message] } = error as { parts?: Message };
  return { message: parts, inInput: error.name === 'InputError' };
}

function isFault(value: unknown): value is Fault {
  return typeof value === 'object' && value !== null && 'inInput' in value;
}
