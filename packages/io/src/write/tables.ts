// The rows of an answer's sites, touches and visits, which each format then lays out.
import { fieldsOf, type Disc, type Field, type Tables, type Touch } from '@tmtb/core/internal';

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

/** Each row is the position of a track, and of a visit among that track's. */
export function visitTable({
  touches,
  groupFields,
}: Tables): Table<{ track: number; index: number }> {
  const rows = touches.flatMap(({ id, visits = [] }, track) =>
    visits.map((visit, index) => ({ ...visit, id, track, index })),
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
  return { rows, fields: [...fieldsOf(rows, { id: ['text', ({ id }) => id] }), ...group, ...own] };
}

/** As CSV and GeoPackage name a field: `lower_bound_m`. */
export function columnName({ name, type }: Field, geographic: boolean): string {
  const unit = type === 'seconds' ? '_s' : type === 'length' && geographic ? '_m' : '';
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) + unit;
}
