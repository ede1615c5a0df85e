import {
  inputError,
  InputError,
  listSome,
  prose,
  type Message,
  type Text,
} from '@tmtb/core/internal';

const LONGEST_QUOTE = 40;

/** The source being read, for messages that say where a fault lies. */
export class Origin {
  constructor(
    readonly file: string,
    readonly unit: 'line' | 'feature' | 'row' | 'record' = 'line',
    /** `file` without the sheet or layer that it may name. */
    readonly path = file,
  ) {}

  /** `at` is a 1-based line, feature, row or record; without it the remark is about the whole file. */
  say(remark: Text, at?: number): Message {
    return prose`${this.file}${at === undefined ? '' : `, ${this.unit} ${at}`}: ${remark}`;
  }

  fault(remark: Text, at?: number): InputError {
    const line = this.unit === 'line' ? at : undefined;
    return inputError('BAD_FILE', this.say(remark, at), { file: this.file, line });
  }

  /** For a source that is sound but holds no tracks. A folder or an archive passes it over. */
  noTracks(remark: Text): InputError {
    return inputError('NO_TRACKS', this.say(remark), { file: this.file });
  }
}

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function quoteSome(texts: readonly string[], most = 6): string {
  return listSome(texts, most, quote);
}

export function isNoTracks(error: unknown): error is InputError & { code: 'NO_TRACKS' } {
  return error instanceof InputError && error.code === 'NO_TRACKS';
}
