import type { Peeked } from '../bytes/chunks.js';
import { quote, type Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import { walkXml, type Visitor, type XmlElement } from '../xml/walk.js';
import { Gpx } from './gpx.js';
import { Kml } from './kml.js';
import { Recording } from './recording.js';
import { Tcx } from './tcx.js';

const BY_ROOT = new Map<string, new (recording: Recording) => Visitor>([
  ['gpx', Gpx],
  ['kml', Kml],
  ['document', Kml],
  ['folder', Kml],
  ['placemark', Kml],
  ['trainingcenterdatabase', Tcx],
]);

/** GPX, KML or TCX, as the root element says. */
export async function readXml(bytes: Peeked, origin: Origin, collector: Collector): Promise<void> {
  const recording = new Recording(origin, collector);
  const visitorFor = ({ name }: XmlElement): Visitor => {
    const Format = BY_ROOT.get(name);
    if (Format) return new Format(recording);
    throw origin.noTracks(`this is XML about ${quote(name)}, but only GPX, KML and TCX are read.`);
  };
  let visitor: Visitor;
  await walkXml(bytes, origin, {
    open(element) {
      if (!element.parent) visitor = visitorFor(element);
      visitor.open(element);
    },
    close: (element, text) => visitor.close(element, text),
  });
  recording.finish();
}
