/** A control of the page. Each stands for the command's flag of the same name. */
export interface Control {
  readonly label: string;
  readonly hint?: string;
  /** For a choice among a few values: what the page calls each. */
  readonly choices?: Readonly<Record<string, string>>;
  /** The form of a value that a message may propose after the flag. */
  readonly proposal?: RegExp;
}

const QUANTITY = /\d([\w.+/]*\w)?/;

const TABLE = {
  id: { label: 'Track id' },
  time: { label: 'Time' },
  clock: { label: 'Time of day', hint: 'Only if the date and the time of day are two columns.' },
  lon: { label: 'Longitude' },
  lat: { label: 'Latitude' },
  x: { label: 'x (easting)' },
  y: { label: 'y (northing)' },
  z: {
    label: 'Height',
    hint: 'A column, to find a ball in three dimensions.',
    proposal: /3\b|altitude/,
  },
  crs: { label: 'Coordinate system', hint: 'Of x and y, as EPSG:32633.', proposal: /EPSG:\d+/ },
  'time-zone': {
    label: 'Time zone',
    hint: 'Of times that name none, as Africa/Nairobi or +03:00.',
  },
  'date-order': {
    label: 'Date order',
    choices: { dmy: 'day first', mdy: 'month first' },
    proposal: /dmy|mdy/,
  },
  'decimal-mark': {
    label: 'Decimal mark',
    choices: { point: 'point', comma: 'comma' },
    proposal: /point|comma/,
  },
  'keep-outliers': { label: 'Keep marked outliers' },
  'keep-zeros': { label: 'Keep fixes at 0,0' },
  only: { label: 'Tracks' },
  from: { label: 'From' },
  to: { label: 'To' },
  skip: { label: 'Skip', hint: 'How many tracks the circle may miss.', proposal: QUANTITY },
  sites: { label: 'Sites', hint: 'How many of the best places to list.', proposal: QUANTITY },
  apart: { label: 'Distance between sites', hint: 'At least this, as 2km.', proposal: QUANTITY },
  'max-gap': {
    label: 'Longest gap',
    hint: 'No line crosses a longer one, as 6h.',
    proposal: QUANTITY,
  },
  'max-speed': {
    label: 'Top speed',
    hint: 'Drops fixes that need more, as 50km/h.',
    proposal: QUANTITY,
  },
} satisfies Record<string, Control>;

export type Setting = keyof typeof TABLE;

export const CONTROLS: Readonly<Record<Setting, Control>> = TABLE;

/** What the user has typed or chosen. A control that is left empty has no entry. */
export type Settings = Readonly<Partial<Record<Setting, string>>>;

const DEGREES = ['lon', 'lat'];
const PLANAR = ['x', 'y'];

/** A position is in degrees or planar, so choosing a column of one kind clears the other kind. */
export function withSetting(settings: Settings, setting: Setting, value: string): Settings {
  const rivals = DEGREES.includes(setting) ? PLANAR : PLANAR.includes(setting) ? DEGREES : [];
  const entries = Object.entries({ ...settings, [setting]: value });
  return Object.fromEntries(entries.filter(([name, text]) => text && !rivals.includes(name)));
}
