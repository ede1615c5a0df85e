import { attributeOf, xmlReader, type Visitor, type XmlElement } from '../xml/walk.js';
import { fixAt, readHeight, type Fix } from '../../records/recordings/fix.js';
import type { Line } from '../../records/recordings/line.js';
import type { Fields } from '../../records/recordings/naming.js';
import type { Recording } from '../../records/recordings/recording.js';

/** Each track or route is a track, and each segment a part of it. */
class Gpx implements Visitor {
  private line?: Line;
  private point?: { element: XmlElement; fix: Fix; fields?: Fields };
  /** The way from a route's point to the next, as Garmin's planners calculate it. */
  private readonly onward: Fix[] = [];
  /** Extensions may reuse any name, so nothing else inside one is a fix. */
  private extension?: XmlElement;

  constructor(private readonly recording: Recording) {}

  open(element: XmlElement): void {
    const { name, at } = element;
    if (name === 'rpt' && this.point?.element.name === 'rtept')
      this.onward.push(this.fixOf(element));
    if (this.extension) return;
    switch (name) {
      case 'extensions':
        this.extension = element;
        return;
      case 'trk':
      case 'rte':
        if (this.line) throw this.misplaced(element);
        this.line = this.recording.startLine(at);
        return;
      case 'trkseg':
        return this.line?.endPart();
      case 'trkpt':
      case 'rtept':
      case 'wpt':
        if (this.point || (name !== 'wpt' && !this.line)) throw this.misplaced(element);
        this.point = { element, fix: this.fixOf(element) };
        if (name === 'wpt') this.point.fields = new Map();
    }
  }

  close(element: XmlElement, text: string): void {
    const { line, point, recording } = this;
    const { name, parent, at } = element;
    if (element === this.extension) this.extension = undefined;
    else if (element === point?.element) {
      if (point.fields) recording.addShapes(at, point.fields, [point.fix]);
      else line?.add(point.fix);
      if (this.onward.length > 0) for (const fix of this.onward.splice(0)) line?.add(fix);
      line?.stopWaitingIfNamed();
      this.point = undefined;
    } else if (point) {
      if (parent !== point.element) this.note(point.fields, element, text);
      else if (name === 'time') point.fix.stamp = recording.readStamp(text, at);
      else if (name === 'ele') point.fix.height = readHeight(text);
      else if (name === 'fix') point.fix.invalid = text.trim().toLowerCase() === 'none';
      else this.note(point.fields, element, text);
    } else if (!this.extension && name === 'trkseg') line?.endPart();
    else if (!this.extension && (name === 'trk' || name === 'rte')) {
      line?.finish();
      this.line = undefined;
    } else this.note(line?.fields, element, text);
  }

  private note(fields: Fields | undefined, { name }: XmlElement, text: string): void {
    if (!fields || !text.trim() || (this.extension && fields.has(name))) return;
    fields.set(name, text.trim());
  }

  private fixOf(element: XmlElement): Fix {
    return fixAt(attributeOf(element, 'lon'), attributeOf(element, 'lat'), element.at);
  }

  private misplaced({ name, parent, at }: XmlElement): Error {
    const remark = `<${name}> has no place in this <${parent?.name}>. Mend it, or export the file again.`;
    return this.recording.intake.fault(remark, at);
  }
}

export const readGpx = xmlReader(Gpx);
