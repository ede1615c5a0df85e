import { attributeOf, xmlReader, type Visitor, type XmlElement } from '../xml/walk.js';
import { blankFix, readHeight, setDegrees, type Fix } from '../../records/recordings/fix.js';
import type { Line } from '../../records/recordings/line.js';
import type { Recording } from '../../records/recordings/recording.js';

/** `Run` is the first version's word. A transition lies between the sports of a triathlon. */
const LINES = new Set(['activity', 'course', 'run', 'transition']);

/** Each activity or course is a track. Its laps are joined, but the tracks of one lap are not. */
class Tcx implements Visitor {
  private activity?: { element: XmlElement; line: Line };
  private fix?: Fix;
  private lastLap?: XmlElement;

  constructor(private readonly recording: Recording) {}

  open(element: XmlElement): void {
    const { activity, recording } = this;
    const { name, parent, at } = element;
    if (name === 'trackpoint' || name === 'coursepoint') {
      if (!activity || this.fix) {
        const remark = 'this point belongs to no activity or course. Export the file again.';
        throw recording.intake.fault(remark, at);
      }
      this.fix = blankFix(at);
    } else if (name === 'track') {
      // A device starts another track in the same lap when recording has been stopped.
      if (parent === this.lastLap) activity?.line.endPart();
      this.lastLap = parent;
    } else if (LINES.has(name)) {
      this.endActivity();
      const line = recording.startLine(at);
      if (element.attributes.Sport) line.fields.set('sport', attributeOf(element, 'Sport'));
      this.activity = { element, line };
    }
  }

  close(element: XmlElement, text: string): void {
    const { activity, fix } = this;
    const { name, parent } = element;
    if (!activity) return;
    if (fix) this.closeInFix(element, text.trim(), fix, activity.line);
    else if (element === activity.element) this.endActivity();
    else if (parent === activity.element && text.trim()) {
      activity.line.fields.set(name, text.trim());
      if (name === 'id') activity.line.fields.set('name', text.trim());
    }
  }

  private closeInFix({ name, parent, at }: XmlElement, text: string, fix: Fix, line: Line): void {
    const { recording } = this;
    if (name === 'longitudedegrees') setDegrees(fix, 'lon', text);
    else if (name === 'latitudedegrees') setDegrees(fix, 'lat', text);
    else if (name === 'altitudemeters') fix.height = readHeight(text);
    else if (name === 'time' && parent?.name.endsWith('point')) {
      fix.stamp = recording.readStamp(text, at);
    } else if (name === 'trackpoint' || name === 'coursepoint') {
      if (name === 'trackpoint') line.add(fix);
      else recording.addShapes(fix.at, new Map(), [fix]);
      this.fix = undefined;
    }
  }

  private endActivity(): void {
    this.activity?.line.finish();
    this.activity = undefined;
  }
}

export const readTcx = xmlReader(Tcx);
