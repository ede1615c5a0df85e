import { prose, type Message } from '@tmtb/core/internal';
import { quote, quoteSome, type Origin } from '../origin.js';
import { option, type ReadOptions } from '../reading.js';

const TRIP =
  /^(trip|track|trajectory|traj|shape|flight|journey|voyage|storm)(id|name|no|number)?$|^(sid|tid|trackfid)$/;
const VEHICLE =
  /^(mmsi|icao24)$|^(vehicle|vessel|ship|taxi|bus|user|person|object|agent|player)(id)?$/;
const BARE_ID = /^(id|identifier|uid)$/;

/** The usual names of each role's column, best first, as `bareName` leaves them. */
const USUAL_NAMES = {
  id: [
    /^individual(local)?(identifier|id|name)?$|^individua?\d+$/,
    /^(animal|bird|organism|ind|indiv|subject)(id|name)?$/,
    TRIP,
    VEHICLE,
    BARE_ID,
    /^(tag|collar|device|deployment|tracker|transmitter|platform|ptt)(local)?(identifier|id|serial|infoserial)?$/,
    /^(name|vesselname|shipname|callsign)$/,
    /^(vehicle|asset|unit|truck|collar|device|tag|platform|animal|logger)(name|id|(id|serial)?(no|number))$/,
    /^(ind|tag)ident$/,
    /^((licen[cs]e|number)?plate|vin|(device)?imei)$/,
  ],
  bareId: [BARE_ID],
  trip: [TRIP],
  vehicle: [VEHICLE],
  /** dBASE cuts names to ten letters, and numbers those that then collide. */
  clipped: [/^individu(al|a?\d+)$/],
  clippedTag: [/^tag(local|ident)$/],
  ais: [/mmsi/, /^(sog|cog)$/],
  aircraft: [/^(icao(24)?|hex|callsign|squawk)$/],
  part: [/^(tracksegid|vertexpart)$/],
  time: [
    /^(timestamp|datetime|dateandtime|isotime|basedatetime)$/,
    /^(time|t|ts|tst|isotst|epoch|unixtime|zeit|uhrzeit|heure|hora|hour)$/,
    /^(gps|fix|acquisition|location|local|event)(date)?time$|^timelocal$|^recordedat$/,
    /(timestamp|datetime)(ms|s|local)?$/,
  ],
  /** As against that of the message which carried the fix. */
  timeOfFix: [
    /^(gps)?(fix|loc|location|position)(date|time|datetime|timestamp)$/,
    /^(date|time|datetime)of(fix|location|position)$/,
  ],
  date: [
    /^(date|datum|fecha|(yy)?yymmdd|ddmmyy|mmddyy|yyyyddd)$/,
    /^(gps|fix|location|acquisition|local|event)date$|^datelocal$/,
  ],
  year: [/^(year|yr|yyyy)$/],
  month: [/^(month|mon|mo)$/],
  day: [/^(day|dy)$/],
  dayOfYear: [/^(doy|yday|jday|dayof(the)?year|(julian|ordinal)(day|date)?)$/],
  hour: [/^(hours?|hrs?|hh)$/],
  minute: [/^(minutes?|mins?)$/, /^(mi|mn|mm)$/],
  second: [/^(seconds?|secs?|ss)$/],
  sequence: [
    /^(seq|sequence|step|frame)(no|number|id)?$|^order$/,
    /(pt|point|fix)(sequence|order)$/,
  ],
  lon: [
    /^(location|gps|position|pos|coords?|coordinates?|geo|shapept|y|x)?(longitude|long|lon|lng)x?$/,
    /^(längengrad|laengengrad|longitud|longitudine|lengtegraad)$/,
    /^(longitude|long|lon|lng)(ew|we|eorw|eastwest|westeast)$/,
  ],
  lat: [
    /^(location|gps|position|pos|coords?|coordinates?|geo|shapept|y|x)?(latitude|lat)y?$/,
    /^(breitengrad|latitud|latitudine|breedtegraad)$/,
    /^(latitude|lat)(ns|sn|nors|northsouth|southnorth)$/,
  ],
  lonMinutes: [/^(lon|long|longitude|lng)min(ute)?s?$/],
  lonSeconds: [/^(lon|long|longitude|lng)sec(ond)?s?$/],
  latMinutes: [/^(lat|latitude)min(ute)?s?$/],
  latSeconds: [/^(lat|latitude)sec(ond)?s?$/],
  bound: [/^(lon|long|longitude|lng|lat|latitude)max$/],
  zone: [/^(gps)?utmzone$/, /^zone$/],
  x: [
    /^(pos|position|coord|point|location|utm)?x(coord|coordinate|pos)?$/,
    /^(utm)?easting$|^utm(e|east)$|^eutm$/,
  ],
  y: [
    /^(pos|position|coord|point|location|utm)?y(coord|coordinate|pos)?$/,
    /^(utm)?northing$|^utm(n|north)$|^nutm$/,
  ],
  eastWest: [/^(ew|eastwest|lon(g|gitude)?(dir|direction|hem|hemisphere|ref|ew))$/],
  northSouth: [/^(ns|northsouth|lat(itude)?(dir|direction|hem|hemisphere|ref|ns))$/],
  outlier: [/^(is|(manually|algorithm|import)?marked)?outlier$/],
  visible: [/^visible$/],
  vouched: [/^(manually)?markedvalid$/],
  valid: [/^(is|gps|fix|position|location)?valid(ity|fix)?$/],
  kindOfFix: [/^(gps)?fix(type|status|mode|attempt|quality)?$|^gpsstatus$/],
  status: [/status$|^(gps|gnss|nav|mode|quality|state)$/],
  pair: [
    /^(gps|geo)?(pos|position|loc|location|point|coordinates?|coords?)(2d)?$|^gps$/,
    /lat(itude)?(and)?(lon|lng)|(long?|longitude|lng)(and)?lat/,
  ],
  geometry: [/^(wkt|polyline|geometry|geom|thegeom|coordinates|coords)$/],
};

export type Role = keyof typeof USUAL_NAMES;

/** Words that qualify a name without changing its role, as in "Latitude (deg N)". */
const QUALIFIER =
  /^(deg|degrees?|decimal|dd|dms|wgs|wgs84|84|utc|gmt|m|metres|meters|properties|attributes)$/;
const COMPASS = /^(n|s|e|w|north|south|east|west)$/;

/** The time of something other than the fix. */
const OTHER_EVENT =
  /^(upload|download|recei[vp]|server|creat|updat|modif|insert|ingest|import|export|releas|deploy|message|msg|transmi|sync)/;

/** Rows of data are tried as headers too, and their cells can be megabytes long. */
const LONGEST_NAME = 200;
/** Every usual name of a latitude or a y has one of these in it, and few cells of data do. */
const HINT_OF_Y = /lat|bre[ie]|northing|utm|y([^aeiou]|$)/i;
/** Nor has any a digit, but those of WGS84. */
const OTHER_DIGIT = /[0-35-79]/;
const NAMES_OF_Y = [...USUAL_NAMES.lat, ...USUAL_NAMES.y];

export function wordsOf(name: string): string[] {
  const spaced = name.normalize('NFC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function namesOtherEvent(name: string): boolean {
  return wordsOf(name).some((word) => OTHER_EVENT.test(word));
}

/** Whether this is a usual name for a latitude or a y. Most cells of data fail the quick test. */
export function namesY(name: string): boolean {
  if (name.length > LONGEST_NAME || OTHER_DIGIT.test(name) || !HINT_OF_Y.test(name)) return false;
  const bare = bareName(name);
  return NAMES_OF_Y.some((pattern) => pattern.test(bare));
}

/** Labels recur in a table, and each is tried as a name again for every delimiter. */
const REMEMBERED = new Map<string, string>();
const MOST_REMEMBERED = 10_000;

/** The name in lower case with no punctuation or qualifier, and with any "id" after its noun. */
function bareName(name: string): string {
  if (name.length > LONGEST_NAME || !/[a-z]/i.test(name)) return '';
  const known = REMEMBERED.get(name);
  if (known !== undefined) return known;
  const words = wordsOf(name).filter((word) => !QUALIFIER.test(word));
  const dropsCompass = words[0] !== 'utm' || words.length > 2;
  const compass = words.flatMap((word, i) => (COMPASS.test(word) ? [i] : []));
  if (dropsCompass && compass.length === 1 && compass[0] > 0) words.splice(compass[0], 1);
  const bare = words.join('').replace(/^id(?!entifier$)(.+)/, '$1id');
  if (REMEMBERED.size === MOST_REMEMBERED) REMEMBERED.clear();
  REMEMBERED.set(name, bare);
  return bare;
}

/** `lat_84` names WGS84, unless it is one of a numbered series. `lat_83` would prove nothing, as it may name NAD83. */
function bareNamesOf(names: readonly string[]): string[] {
  const series = new Set(names.filter((name) => name.includes('82')));
  return names.map((name) =>
    name.includes('84') && series.has(name.replace('84', '82')) ? '' : bareName(name),
  );
}

/** One header is asked about some thirty roles. */
const BARE_NAMES = new WeakMap<readonly string[], string[]>();

/** The columns that have a usual name for this role, best first. */
export function usualColumns(names: readonly string[], role: Role): number[] {
  let bare = BARE_NAMES.get(names);
  if (!bare) BARE_NAMES.set(names, (bare = bareNamesOf(names)));
  const ranked = new Set<number>();
  for (const pattern of USUAL_NAMES[role]) {
    bare.forEach((name, column) => name && pattern.test(name) && ranked.add(column));
  }
  return [...ranked];
}

/** The column with this name, in any case or punctuation, or this 1-based number; or -1. */
export function findColumn(names: readonly string[], wanted: string): number {
  if (/^\d+$/.test(wanted) && !names.includes(wanted)) {
    return Number(wanted) <= names.length ? Number(wanted) - 1 : -1;
  }
  if (names.includes(wanted)) return names.indexOf(wanted);
  const letters = wordsOf(wanted).join('');
  return letters ? names.findIndex((name) => wordsOf(name).join('') === letters) : -1;
}

export function requireColumn(
  names: readonly string[],
  wanted: string,
  key: keyof ReadOptions,
  origin: Origin,
): number {
  const column = findColumn(names, wanted);
  if (column >= 0) return column;
  throw origin.fault(absentColumn(names, wanted, key));
}

export function absentColumn(
  names: readonly string[],
  wanted: string,
  key: keyof ReadOptions,
): Message {
  const choices = names.length > 0 ? ` The choices are ${quoteSome(names, 30)}.` : '';
  return prose`${option(key)} ${quote(wanted)} names nothing in this file.${choices}`;
}
