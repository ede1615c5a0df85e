/** What went wrong, in words fit to show. */
export interface Fault {
  readonly message: string;
  /** Whether it lies in the user's data or settings, as opposed to this program or the browser. */
  readonly inInput: boolean;
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { message: String(error), inInput: false };
  // An error from a worker keeps its name, but not its class.
  return { message: error.message, inInput: error.name === 'InputError' };
}
