import type { Format, Reader } from './formats.js';

/** What may stand before the root element. Each piece can match in one way only. */
const PROLOG = String.raw`^(?:\s|\xef\xbb\xbf|<\?[^>]*>|<!--(?:(?!-->)[^])*-->|<!DOCTYPE[^>[]*>)*`;

const rootedIn = (names: string): RegExp =>
  new RegExp(String.raw`${PROLOG}<(?:[\w.-]+:)?(?:${names})(?:[\s/>]|$)`, 'i');

const loadXml = async (): Promise<Reader> => (await import('../devices/xml.js')).readXml;

/** The formats that GPS devices and map programs write. Each is loaded when it first turns up. */
export const DEVICE_FORMATS: readonly Format[] = [
  {
    name: 'FIT',
    kind: 'binary',
    // eslint-disable-next-line no-control-regex -- The first byte is the header's length.
    begins: /^[\x0c\x0e].{7}\.FIT/s,
    load: async () => (await import('../devices/fit.js')).readFit,
  },
  { name: 'GPX', kind: 'text', begins: rootedIn('gpx'), load: loadXml },
  {
    name: 'KML',
    kind: 'text',
    begins: rootedIn('kml|Placemark|(?:Document|Folder)(?=[^]*(?:kml|<Placemark))'),
    load: loadXml,
  },
  { name: 'TCX', kind: 'text', begins: rootedIn('TrainingCenterDatabase'), load: loadXml },
  {
    // A long comment or a document type hides the root.
    name: 'XML',
    kind: 'markup',
    begins: new RegExp(String.raw`${PROLOG}(?:<!--(?![^]*-->)|<!DOCTYPE[^>[]*\[)`),
    load: loadXml,
  },
  {
    name: 'PLT',
    kind: 'text',
    begins: /^\s*(Geolife trajectory|OziExplorer Track)/i,
    load: async () => (await import('../devices/plt.js')).readPlt,
  },
];
