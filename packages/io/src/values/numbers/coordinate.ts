export const HEMISPHERES = {
  lon: { letter: 'W', negative: /^(w|west)$/, positive: /^(e|east)$/ },
  lat: { letter: 'S', negative: /^(s|south)$/, positive: /^(n|north)$/ },
};
export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?\d{1,3}([, '’]\d{3})+(\.\d*)?$/,
  ',': /^[+-]?\d{1,3}([. '’]\d{3})+(,\d*)?$/,
};
const ONE_GROUP = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const PIECE = String.raw`(\d+(?:\.\d*)?)`;
const ANGLE = new RegExp(
  String.raw`^([a-z]*) ?([+-]?) ?${PIECE}(?:(?: ?(?:[°º˚:d]|deg) ?| )` +
    String.raw`(?:${PIECE}(?:(?: ?['′’´:m] ?| )(?:${PIECE} ?(?:["″”]|''|’’|′′)?)?)?)?)? ?([a-z]*)$`,
);

/** Evens out what word processors and spreadsheets do to a number. */
function simplify(text: string): string {
  if (text.length > LONGEST_NUMBER) return '';
  return text
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/[−–]/g, '-')
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/\s+/g, ' ');
}

/** A plain number with this decimal mark, perhaps with its thousands grouped; or NaN. */
export function parseNumber(written: string, mark: DecimalMark): number {
  let text = simplify(written);
  if (GROUPED[mark].test(text)) text = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '');
  else if (text.includes(mark === '.' ? ',' : '.')) return NaN;
  text = text.replace(',', '.');
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

/** The decimal mark that a number must have, or undefined if it shows none or could have either. */
export function markOf(text: string): DecimalMark | undefined {
  const withPoint = !Number.isNaN(parseNumber(text, '.'));
  const withComma = !Number.isNaN(parseNumber(text, ','));
  if (withPoint === withComma) return undefined;
  return withPoint ? '.' : ',';
}

/** Whether the number is like 1,234: a little over one, or over a thousand. */
export function hasDoubtfulComma(text: string): boolean {
  return text.includes(',') && ONE_GROUP.test(text);
}

/**
 * Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere; or NaN.
 * `hemisphere` is what the header or another column says, if anything.
 */
export function parseAngle(written: string, axis: 'lon' | 'lat', hemisphere = ''): number {
  // No angle reaches a thousand, so a comma can only be a decimal mark.
  const text = simplify(written).replace(',', '.').toLowerCase();
  if (hemisphere === '' && NUMBER.test(text)) return parseNumber(text, '.');
  const found: (string | undefined)[] | null = ANGLE.exec(text);
  if (!found) return NaN;
  const [, before, sign, degrees = '', minutes, seconds, after] = found;
  const fractionComesLast =
    !(minutes && degrees.includes('.')) && !(seconds && minutes?.includes('.'));
  if (!fractionComesLast || Number(minutes) >= 60 || Number(seconds) > 60) return NaN;

  const { positive, negative } = HEMISPHERES[axis];
  const letters = [before, after, hemisphere.toLowerCase()].filter((word) => !!word) as string[];
  const southOrWest = letters.length > 0 && letters.every((word) => negative.test(word));
  if (!southOrWest && !letters.every((word) => positive.test(word))) return NaN;
  // A minus and a hemisphere could agree or cancel.
  if (sign === '-' && letters.length > 0) return NaN;
  const size = Number(degrees) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
  return southOrWest || sign === '-' ? -size : size;
}

export function looksLikeCoordinate(text: string): boolean {
  if (NUMBER.test(text)) return true;
  const readings = [parseNumber(text, '.'), parseNumber(text, ',')];
  readings.push(parseAngle(text, 'lon'), parseAngle(text, 'lat'));
  return readings.some((value) => !Number.isNaN(value));
}
