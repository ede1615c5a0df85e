// The rows of an answer's sites, touches and visits, which each format then lays out.
import {
  fieldsOf,
  printable,
  visitsIn,
  type Disc,
  type Field,
  type Tables,
  type Touch,
} from '@tmtb/core/internal';

export interface Table<Row> {
  readonly rows: readonly Row[];
  /** The first tells the rows apart. */
  readonly fields: readonly Field[];
}

export function discTable(rows: readonly Disc[], more: readonly Field[] = []): Table<Disc> {
  const first = fieldsOf(rows, {
    site: ['integer', (_, index) => index + 1],
    radius: ['length', ({ radius }) => radius],
  });
  return { rows, fields: [...first, ...more] };
}

export function touchTable({ touches: rows, groupFields, outcomeFields }: Tables): Table<Touch> {
  const fields = [
    ...fieldsOf(rows, { id: ['text', (t) => t.id], distance: ['length', (t) => t.distance] }),
    ...groupFields,
    ...outcomeFields,
    ...fieldsOf(rows, { time: ['time', (t) => t.time], gap: ['seconds', (t) => t.gap] }),
  ];
  return { rows, fields };
}

/** Each row is the position of an entry of `visitsIn`, and of a visit among that entry's. */
export function visitTable(tables: Tables): Table<{ entry: number; index: number }> {
  const { touches, groupFields } = tables;
  const rows = visitsIn(tables).flatMap(({ site, track, visits }, entry) =>
    visits.map((visit, index) => ({ ...visit, id: touches[track].id, site, track, entry, index })),
  );
  const group = groupFields.map((field) => ({
    ...field,
    cells: rows.map(({ track }) => field.cells[track]),
  }));
  const own = fieldsOf(rows, {
    visit: ['integer', ({ index }) => index + 1],
    enter: ['time', ({ enter }) => enter],
    leave: ['time', ({ leave }) => leave],
    duration: [
      'seconds',
      ({ enter = NaN, leave = NaN }) => (Math.round(leave) - Math.round(enter)) / 1000,
    ],
    fixes: ['integer', ({ fixes }) => fixes],
  });
  const fields = [...fieldsOf(rows, { id: ['text', ({ id }) => id] }), ...group, ...own];
  const ofSites = siteFieldsAfter(fields, tables).map((field) => ({
    ...field,
    cells: rows.map(({ site }) => field.cells[site]),
  }));
  return { rows, fields: [...fields, ...ofSites] };
}

/** What says whose site a visit is to, where that may be any of several. */
function siteFieldsAfter(earlier: readonly Field[], tables: Tables): Field[] {
  const { sites, siteFields, siteVisits, placeFields } = tables;
  const isNumbered = earlier.some(({ name }) => name === 'site');
  if (!siteVisits && !(isNumbered && placeFields)) return [];
  const usual = [
    ...(isNumbered ? [] : discTable(sites).fields.slice(0, 1)),
    ...siteFields.filter(({ name }) => name === 'name'),
  ];
  // A GeoPackage has two columns of its own, and does not tell capitals from small letters.
  const names = [...earlier, ...usual].map((field) => columnName(field, true));
  const taken = new Set(['fid', 'geom', ...names]);
  const own = (placeFields ?? []).map((field) => {
    let name = printable(field.name) || 'place_';
    while (taken.has(name.toLowerCase())) name = `place_${name}`;
    taken.add(name.toLowerCase());
    return { ...field, name };
  });
  return [...usual, ...own];
}

/** As CSV and GeoPackage name a field: `lower_bound_m`. */
export function columnName({ name, type, verbatim }: Field, geographic: boolean): string {
  if (verbatim) return name;
  const unit = type === 'seconds' ? '_s' : type === 'length' && geographic ? '_m' : '';
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) + unit;
}
