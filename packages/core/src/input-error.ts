import { prose, spell, type Message, type Text } from './text/message.js';

/** Where in the input a fault lies. Tracks and fixes count from 0, lines from 1. */
export interface InputPlace {
  readonly file?: string;
  readonly line?: number;
  readonly track?: number;
  readonly fix?: number;
}

/** The kind of a fault. The wording of a message may change in any release, but these stay. */
export type InputErrorCode =
  | 'BAD_OPTION'
  | 'BAD_TRACKS'
  | 'BAD_SOURCE'
  | 'BAD_FILE'
  | 'NO_TRACKS'
  | 'TOO_LARGE'
  | 'CANNOT_WRITE'
  | 'BAD_INPUT';

/** A fault in the caller's data or options, as opposed to a bug. The message is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** `BAD_INPUT` only in an error that other code has made. */
  readonly code: InputErrorCode = 'BAD_INPUT';
  /** The message with the options that it names as data, for a front end to spell its own way. */
  readonly parts: Message = [this.message];

  constructor(
    message: string,
    readonly place: InputPlace = {},
  ) {
    super(message);
  }
}

export function inputError(code: InputErrorCode, text: Text, place?: InputPlace): InputError {
  return Object.assign(new InputError(spell(text), place), { code, parts: prose`${text}` });
}

export function badOption(text: Text): InputError {
  return inputError('BAD_OPTION', text);
}

export function badTracks(text: Text, place?: InputPlace): InputError {
  return inputError('BAD_TRACKS', text, place);
}
