/** Where in the input a fault lies. Tracks and fixes count from 0, lines from 1. */
export interface InputPlace {
  readonly file?: string;
  readonly line?: number;
  readonly track?: number;
  readonly fix?: number;
}

/** A fault in the caller's data or options, as opposed to a bug. The message is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly place: InputPlace = {},
  ) {
    super(message);
  }
}
