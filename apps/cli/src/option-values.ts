import { readDuration, readLength, readSpeed } from '@tmtb/geom/internal';
import { InvalidArgumentError } from 'commander';
import { InputError, type Circle } from 'tmtb';

/** Commander names the flag only in errors of its own kind. */
function forFlag(read: (text: string) => number): (text: string) => number {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export const parseDuration = forFlag(readDuration);
export const parseLength = forFlag(readLength);
export const parseSpeed = forFlag(readSpeed);

/** `X,Y,R`, or else the name of a file. */
export function parseCircleOrFile(text: string): Circle | string {
  if (!/^[-+\d.\s]+(,[^/\\]*)?$/.test(text) || /json$/i.test(text)) return text;
  const parts = text.split(',');
  if (parts.length < 3) {
    throw new InvalidArgumentError('Give X,Y,R, such as 10.13,50.21,300m, or a GeoJSON file.');
  }
  return {
    center: parts.slice(0, -1).map(parseNumber),
    radius: parseLength(parts[parts.length - 1]),
  };
}

/** For an option that may be given more than once. */
export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** Ids with commas between them, added to those of an earlier use. `\,` is a comma in an id. */
export function parseIds(text: string, earlier: readonly string[] = []): string[] {
  const ids = text.split(/(?<!\\),/).map((id) => id.replaceAll('\\,', ',').trim());
  if (!ids.some(Boolean)) throw new InvalidArgumentError('Give at least one id, such as a,b.');
  return [...earlier, ...ids.filter(Boolean)];
}

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function parseBox(text: string): [number, number, number, number] {
  const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) {
    throw new InvalidArgumentError('Give four numbers, as in --bbox=-10,-5,10,5.');
  }
  return [numbers[0], numbers[1], numbers[2], numbers[3]];
}

export function parseNumber(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) {
    throw new InvalidArgumentError('Give a number, such as 0.05.');
  }
  return Number(text);
}
