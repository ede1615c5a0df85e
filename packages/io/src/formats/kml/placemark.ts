import { attributeOf, type XmlElement } from '../xml/walk.js';
import { NO_STAMP, type Fix, type Stamp } from '../../records/recordings/fix.js';
import { fixesIn, fixInCoord } from './coordinates.js';
import type { Line } from '../../records/recordings/line.js';
import type { Fields } from '../../records/recordings/naming.js';
import type { Recording } from '../../records/recordings/recording.js';

/** Gathers a placemark's geometries. Each line string or track in it is a part. */
export class Placemark {
  private readonly line: Line;
  private readonly points: Fix[] = [];
  private stamp = NO_STAMP;
  private readonly polygons: Fix[][][] = [];
  /** Those of the polygon that is being read, the outer one first. */
  private readonly rings: Fix[][] = [];
  /** A track lists its times apart from its positions. */
  private track: { fixes: Fix[]; stamps: Stamp[] } = { fixes: [], stamps: [] };

  constructor(
    private readonly recording: Recording,
    private readonly fields: Fields,
    private readonly at: number,
  ) {
    this.line = recording.startLine(at, fields);
  }

  read(element: XmlElement, text: string): void {
    const { recording, fields, track } = this;
    const { name, parent, at } = element;
    if (!parent) return;
    if (name === 'coordinates') this.readCoordinates(parent, text, at);
    else if (name === 'coord') track.fixes.push(fixInCoord(text, at, recording));
    else if (name === 'when' && parent.name === 'track') {
      track.stamps.push(recording.readStamp(text, at));
    } else if (name === 'track') this.endTrack(at);
    else if (name === 'polygon') this.polygons.push(this.rings.splice(0));
    else if ((name === 'when' || name === 'begin') && parent.parent?.name === 'placemark') {
      this.stamp = recording.readStamp(text, at);
    } else if (name === 'simpledata') this.note(attributeOf(element, 'name'), text);
    else if (name === 'value' && parent.name === 'data')
      this.note(attributeOf(parent, 'name'), text);
    else if ((name === 'name' || name === 'description') && parent.name === 'placemark') {
      fields.set(name, text.trim());
    }
  }

  finish(): void {
    const { recording, line, points, polygons } = this;
    const hasShapes = points.length + polygons.length > 0;
    if (!line.isEmpty || !hasShapes) line.finish();
    for (const point of points) point.stamp = this.stamp;
    if (hasShapes) recording.addShapes(this.at, this.fields, points, polygons);
  }

  private note(name: string, text: string): void {
    if (name) this.fields.set(name, text.trim());
  }

  private readCoordinates(geometry: XmlElement, text: string, at: number): void {
    const fixes = fixesIn(text, at, this.recording);
    const around = geometry.parent?.name ?? '';
    if (geometry.name === 'point') for (const fix of fixes) this.points.push(fix);
    // A ring is a closed line unless it bounds a polygon.
    else if (!around.endsWith('boundaryis')) this.addPart(fixes);
    else if (this.recording.keepsPolygons)
      this.rings[around.startsWith('outer') ? 'unshift' : 'push']([...fixes]);
  }

  private endTrack(at: number): void {
    const { fixes, stamps } = this.track;
    if (stamps.length === fixes.length) fixes.forEach((fix, i) => (fix.stamp = stamps[i]));
    else if (stamps.length > 0) {
      const remark = `this track has ${stamps.length} times for ${fixes.length} positions, so the times were left out.`;
      this.recording.intake.warnOnce('unmatched times', remark, at);
    }
    this.addPart(fixes);
    this.track = { fixes: [], stamps: [] };
  }

  private addPart(fixes: Iterable<Fix>): void {
    for (const fix of fixes) this.line.add(fix);
    this.line.endPart();
  }
}
