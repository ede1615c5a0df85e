import { SaxesParser } from 'saxes';
import type { Origin } from '../../origin.js';
import { Recording } from '../../records/recordings/recording.js';
import type { Reader } from '../format.js';
import { maskAmpersands, unmaskAmpersands } from './ampersands.js';
import { textOf } from './text.js';

export interface XmlElement {
  /** In lower case and without a namespace prefix. */
  readonly name: string;
  readonly parent?: XmlElement;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** The line on which its start tag ends. */
  readonly at: number;
}

export interface Visitor {
  open(element: XmlElement): void;
  /** `text` is what follows the element's last child, or all its text if it has none. */
  close(element: XmlElement, text: string): void;
}

const DEEPEST_NESTING = 256;
/** In megabytes. A KML line is one text, however many fixes it has. */
const LONGEST_TEXT = { coordinates: 256, other: 32 };

/**
 * Faults that leave no doubt about the elements: a late or odd declaration, files joined end to
 * end, padding after the root, control characters, and dashes in a comment.
 */
const HARMLESS =
  /XML declaration|expected one of|did not expect any more|version number|only one root|outside of root|disallowed character\.|malformed comment|malformed character entity|"]]>" is disallowed/;

/**
 * The reader of an XML format, whose visitor is shown each element as it streams by and puts the
 * fixes in a recording. No entity is expanded, and nothing is fetched.
 */
export function xmlReader(Format: new (recording: Recording) => Visitor): Reader {
  return async (bytes, intake) => {
    const recording = new Recording(intake);
    const walker = new Walker(intake, new Format(recording));
    for await (const text of maskAmpersands(textOf(bytes))) walker.write(text);
    walker.end();
    recording.finish();
  };
}

export function attributeOf({ attributes }: XmlElement, name: string): string {
  return unmaskAmpersands(attributes[name] ?? '').trim();
}

class Walker {
  private readonly parser = new SaxesParser();
  private element?: XmlElement;
  private depth = 0;
  private text = '';
  private sinceTag = 0;
  private hasEntities = false;
  private ended = false;

  constructor(
    private readonly origin: Origin,
    private readonly visitor: Visitor,
  ) {
    const { parser } = this;
    parser.on('opentag', ({ name, attributes }) => this.open(name, attributes));
    parser.on('closetag', () => this.close());
    parser.on('text', (text) => (this.text += text));
    parser.on('cdata', (text) => (this.text += text));
    parser.on('doctype', (doctype) => (this.hasEntities = doctype.includes('<!ENTITY')));
    parser.on('error', (error) => this.fail(error));
  }

  write(text: string): void {
    this.sinceTag += text.length;
    this.parser.write(text);
    const megabytes = LONGEST_TEXT[this.element?.name === 'coordinates' ? 'coordinates' : 'other'];
    if (this.sinceTag > megabytes * 2 ** 20) {
      const remark = `a text, comment or tag here is over ${megabytes} MB long. Close, split or remove it.`;
      throw this.origin.fault(remark, this.element?.at ?? 1);
    }
  }

  end(): void {
    this.ended = true;
    this.parser.close();
  }

  private open(tag: string, attributes: XmlElement['attributes']): void {
    const at = this.parser.line;
    if (++this.depth > DEEPEST_NESTING) {
      const remark = `elements are nested over ${DEEPEST_NESTING} deep. Are end tags missing?`;
      throw this.origin.fault(remark, at);
    }
    const name = tag.slice(tag.indexOf(':') + 1).toLowerCase();
    this.element = { name, parent: this.element, attributes, at };
    this.text = '';
    this.sinceTag = 0;
    this.visitor.open(this.element);
    // The visitor sees the root first, as it may not want the file at all.
    if (this.hasEntities) this.refuseEntities();
  }

  private close(): void {
    const { element, text } = this;
    if (!element) return;
    this.element = element.parent;
    this.depth--;
    this.text = '';
    this.sinceTag = 0;
    this.visitor.close(element, unmaskAmpersands(text));
  }

  /** An entity may stand for fixes, so to pass over it could join fixes that are not neighbours. */
  private refuseEntities(): never {
    throw this.origin.fault(
      'the file declares XML entities, which are never expanded. Write their text in place, and remove the DOCTYPE.',
      this.parser.line,
    );
  }

  private fail({ message }: Error): void {
    if (HARMLESS.test(message)) return;
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80);
    throw this.origin.fault(
      this.ended
        ? 'the XML stops before it is complete. The file may be truncated; copy or export it again.'
        : `this is not well-formed XML (${cause}). Mend it, or export the file again.`,
      this.parser.line,
    );
  }
}
