import { InputError, listSome } from '@tmtb/geom/internal';

const LONGEST_QUOTE = 40;

/** A source that is sound but holds no tracks. A folder or an archive passes it over. */
export class NoTracks extends InputError {}

/** The source being read, for messages that say where a fault lies. */
export class Origin {
  constructor(
    readonly file: string,
    readonly unit: 'line' | 'feature' | 'row' | 'record' = 'line',
  ) {}

  /** `at` is a 1-based line, feature, row or record; without it the remark is about the whole file. */
  say(remark: string, at?: number): string {
    return `${this.file}${at === undefined ? '' : `, ${this.unit} ${at}`}: ${remark}`;
  }

  fault(remark: string, at?: number): InputError {
    const line = this.unit === 'line' ? at : undefined;
    return new InputError(this.say(remark, at), { file: this.file, line });
  }

  noTracks(remark: string): NoTracks {
    return new NoTracks(this.say(remark), { file: this.file });
  }
}

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function quoteSome(texts: readonly string[], most = 6): string {
  return listSome(texts, most, quote);
}
