import type { Scanners } from './delimited/kernel/scanners.js';
import type { Origin } from '../origin.js';
import type { Content } from '../sources/open-file.js';
import type { FileSource, Source } from '../sources/source.js';
import type { Archive } from '../sources/zip.js';
import type { Intake } from '../tracks/intake.js';

/** The files that belong to another, such as a Shapefile's .dbf, by what each is for. */
export type Companions = Partial<Record<string, FileSource>>;

export interface Member {
  readonly source: Source;
  readonly companions?: Companions;
  /** The name of its format, if its companions show that and its content does not. */
  readonly format?: string;
}

/** A file, ready for its reader. */
export interface Opened extends Content {
  readonly companions: Companions;
  /** Present if the file is a zip. */
  readonly archive?: Archive;
  /** Present if other threads may scan delimited text. */
  readonly scanners?: Scanners;
}

export type Reader = (file: Opened, intake: Intake) => Promise<void>;

export interface Format {
  /** What a report calls it. */
  readonly name: string;
  /** What the apps list among the formats that they read. By default, the name. */
  readonly listed?: readonly string[];
  /** The content picks the reader. These only say that the user took the file for tracks. */
  readonly extensions: readonly string[];
  /** How it begins proves a binary or text format. Markup and tables may be about other things. */
  readonly kind: 'binary' | 'text' | 'markup' | 'table' | 'refused';
  /** How it begins, with bytes as the characters of the same codes. */
  readonly begins?: RegExp;
  /** For a format that is a zip: the path of a member that gives it away. */
  readonly holds?: RegExp;
  /** For a format of several files: finds them in a folder or an archive, or among those given. */
  readonly gather?: (members: Member[], folder?: Origin) => Member[];
  /** Absent if its members are read as files of their own. */
  readonly load?: () => Promise<Reader>;
}
