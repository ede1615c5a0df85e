import { badOption, escapeMarkup, formatLength, prose, type Tables } from '@tmtb/core/internal';
import type { Point, Polygon } from '@tmtb/geom/internal';
import { option } from '../reading.js';
import { featuresOf, type Feature, type Geometry } from './features.js';

/** KML writes colours as alpha, blue, green, red. */
const ICONS = { center: 'ffffffff', binding: 'ff7766cc', skipped: 'ff999999', other: 'ffeecc88' };
const STYLES = [
  '<Style id="ball"><LineStyle><color>ff7766cc</color><width>3</width></LineStyle><PolyStyle><color>337766cc</color></PolyStyle></Style>',
  '<Style id="contour"><LineStyle><color>ff024ccc</color><width>2</width></LineStyle><PolyStyle><color>442999fe</color></PolyStyle></Style>',
  ...Object.entries(ICONS).map(
    ([id, color]) => `<Style id="${id}"><IconStyle><color>${color}</color></IconStyle></Style>`,
  ),
];

export function asKml(tables: Tables): string {
  if (tables.unit !== 'm') {
    throw badOption(
      prose`KML needs longitude and latitude, and these tracks are planar. Name their coordinate system with ${option('crs')}, or write another format.`,
    );
  }
  const features = featuresOf(tables);
  const folder = (name: string, ofTouches: boolean): string[] => [
    `<Folder><name>${name}</name>`,
    ...features
      .filter(({ properties }) => (properties.kind === 'touch') === ofTouches)
      .map(placemark),
    '</Folder>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    '<Document><name>Smallest touching circle</name>',
    ...STYLES,
    ...folder('Sites', false),
    ...folder('Touches', true),
    '</Document>',
    '</kml>\n',
  ].join('\n');
}

function placemark({ properties, geometry }: Feature): string {
  const { kind, track, site, radius, binding, skipped, inside, served, time, level } = properties;
  const names = {
    ball: `Site ${site}: radius ${formatLength(Number(radius), 'm')}`,
    center: `Site ${site}`,
    core: `Core of site ${site}: radius ${formatLength(Number(radius), 'm')}`,
    touch: String(track),
    contour: `${Number((100 * Number(level)).toPrecision(6))}% region`,
    area: 'Within reach of the same tracks',
  };
  const role = binding ? 'binding' : skipped || (inside ?? served) === false ? 'skipped' : 'other';
  const data = Object.entries(properties)
    .filter(([name, value]) => name !== 'track' && value !== null)
    .map(([name, value]) => `<Data name="${name}"><value>${plain(String(value))}</value></Data>`);
  return [
    `<Placemark><name>${plain(names[kind])}</name>`,
    time ? `<TimeStamp><when>${time}</when></TimeStamp>` : '',
    `<styleUrl>#${kind === 'touch' ? role : kind === 'center' || kind === 'contour' ? kind : 'ball'}</styleUrl>`,
    `<ExtendedData>${data.join('')}</ExtendedData>`,
    `${geometryOf(geometry)}</Placemark>`,
  ].join('');
}

/** Viewers read text as HTML once the XML is undone, so angle brackets become look-alikes. */
function plain(text: string): string {
  return escapeMarkup(text.replaceAll('<', '‹').replaceAll('>', '›'));
}

function geometryOf({ type, coordinates }: Geometry): string {
  if (type === 'Point') return `<Point>${coordinatesOf([coordinates])}</Point>`;
  if (type === 'Polygon') return polygonOf(coordinates);
  return `<MultiGeometry>${coordinates.map(polygonOf).join('')}</MultiGeometry>`;
}

function polygonOf(rings: Polygon): string {
  const boundaries = rings.map((ring, i) => {
    const side = i === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    return `<${side}><LinearRing>${coordinatesOf(ring)}</LinearRing></${side}>`;
  });
  return `<Polygon><tessellate>1</tessellate>${boundaries.join('')}</Polygon>`;
}

/** Ten decimals place a point to a hundredth of a millimetre, and never need an exponent. */
function coordinatesOf(points: readonly Point[]): string {
  const tuples = points.map((point) => point.map((value) => value.toFixed(10)).join(','));
  return `<coordinates>${tuples.join(' ')}</coordinates>`;
}
