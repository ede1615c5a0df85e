import { textRow, type Row } from '../../records/row.js';
import type { ByteRow } from '../delimited/byte-row.js';
import { prose, type Text } from '@tmtb/core/internal';
import { option } from '../../reading.js';
import type { Line } from '../../records/recordings/line.js';
import { Recording } from '../../records/recordings/recording.js';
import type { Peeked } from '../../sources/chunks.js';
import type { Intake } from '../../tracks/intake.js';
import { Dating } from './dating.js';
import { Epochs, type Epoch } from './epochs.js';
import { eachLine, narrowToSentence, textOf } from './lines.js';
import { checksumOf, isOfUse, parseSentence } from './sentence.js';

/** Loggers put their own time before or after a sentence, and a lost line end joins two. */
const SENTENCE = /\$([A-Z][A-Z\d]{2,}[^$*]*)(?:\*([\da-fA-F]{2}))?/g;
const ADDRESS = /^\$[A-Z][A-Z\d]{2}/;
const AIS = /![A-Z]{2}VD[MO],/;
const AIS_REMEDY = 'Decode them to a table first, as with: gpsdecode < log.nmea > log.jsonl';

/** A log of NMEA 0183 sentences is one track. Its times are UTC. */
export async function readNmea({ chunks }: Peeked, intake: Intake): Promise<void> {
  const log = new Log(intake);
  await eachLine(chunks, intake, (line) => log.addLine(line));
  log.finish();
}

class Log {
  private readonly recording: Recording;
  private readonly line: Line;
  private readonly dating = new Dating((fix) => this.line.add(fix));
  private readonly epochs = new Epochs((epoch) => this.addEpoch(epoch));
  /** A checksum is optional. But once a kind of sentence has had one, one without is cut short. */
  private readonly checked = new Set<string>();
  private readonly counts = { sound: 0, damaged: 0, void: 0 };
  private firstDamaged?: number;
  private firstAis?: number;

  constructor(private readonly intake: Intake) {
    this.recording = new Recording(intake);
    this.line = this.recording.startLine(1);
  }

  addLine(line: ByteRow): void {
    const { intake } = this;
    const { at } = line;
    const isPlain = ADDRESS.test(line.text(0)) && narrowToSentence(line);
    if (isPlain) return this.addSentence(line, true);
    const text = textOf(line);
    const sentences = [...text.matchAll(SENTENCE)];
    if (sentences.length === 0) {
      if (AIS.test(text)) this.firstAis ??= at;
      else intake.drop('heading or comment', at);
    } else if (text.startsWith('#')) {
      intake.drop('commented out', at);
    } else {
      for (const [, body, checksum] of sentences) {
        const fields = body.split(',').map((field) => field.trim());
        const isTrue = checksum ? checksumOf(body) === parseInt(checksum, 16) : undefined;
        this.addSentence(textRow(fields, at), isTrue);
      }
    }
  }

  finish(): void {
    const { intake, counts, dating, line, firstAis } = this;
    this.epochs.flush();
    dating.flush();
    if (counts.damaged > counts.sound) {
      throw intake.fault(
        'most NMEA sentences are cut short, malformed or fail their checksums, as this one does. Copy the log again, and do not save it from a spreadsheet.',
        this.firstDamaged,
      );
    }
    if (line.isEmpty) throw intake.noTracks(this.whyEmpty());
    if (firstAis) {
      const remark = `the AIS messages of other vessels were not read. ${AIS_REMEDY}`;
      intake.warnOnce('AIS', remark, firstAis);
    }
    if (dating.firstUndated) {
      const remark =
        'fixes that have no date keep their order, but have no times. Dates come only from RMC and ZDA sentences; set the receiver to log one of them.';
      intake.warnOnce('undated', remark, dating.firstUndated);
    }
    line.finish();
    this.recording.finish();
  }

  /** @param isTrue Whether its checksum is right, if it has one. */
  private addSentence(fields: Row, isTrue?: boolean): void {
    const { at } = fields;
    const address = fields.text(0);
    const isSound = isTrue ?? !this.checked.has(address);
    if (!isOfUse(address)) {
      // The damage may lie in the address of what was a fix. Makers' own sums are often wrong.
      if (!isSound && address[0] !== 'P') this.intake.drop('damaged', at);
      return;
    }
    if (isTrue !== undefined) this.checked.add(address);
    const report = isSound ? parseSentence(fields) : undefined;
    if (report) {
      this.counts.sound++;
      return this.epochs.add(address, report, at);
    }
    this.counts.damaged++;
    this.firstDamaged ??= at;
    this.intake.drop('damaged', at);
  }

  private addEpoch(epoch: Epoch): void {
    const { options } = this.intake;
    const isPlaced = !Number.isNaN(epoch.lon + epoch.lat);
    if (!epoch.isVoid || (isPlaced && options.keepOutliers)) return this.dating.add(epoch);
    if (isPlaced) this.counts.void++;
    this.intake.drop(isPlaced ? 'no fix' : 'no position', epoch.at);
  }

  private whyEmpty(): Text {
    if (this.counts.void > 0) {
      return prose`every position in this NMEA log is marked as "no fix". Converters such as GPSBabel write that when they do not know; ${option('keepOutliers')} keeps them.`;
    }
    return this.firstAis
      ? `this is a log of AIS messages, which cannot be read. ${AIS_REMEDY}`
      : 'this NMEA log has no position in an RMC, GGA, GLL or GNS sentence. The receiver may never have had a fix.';
  }
}
