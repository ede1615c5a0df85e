import { InvalidArgumentError } from 'commander';

const SECONDS_IN = new Map(Object.entries({ '': 1, ms: 0.001, s: 1, min: 60, h: 3600 }));

/** A duration in seconds, which is also the unit of a bare number. */
export function parseDuration(text: string): number {
  const [, amount, unit] = /^(\d+\.?\d*|\.\d+) ?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const seconds = SECONDS_IN.get(unit);
  if (seconds === undefined) {
    throw new InvalidArgumentError('Give a number and a unit (ms, s, min or h), such as 30s.');
  }
  return Number(amount) * seconds;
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

/** In metres, or with no unit in those of the input. */
export function parseLength(text: string): number {
  const [, amount, unit] = /^(.*?) ?(k?m)?$/s.exec(text.trim().toLowerCase()) ?? [];
  if (!amount || Number.isNaN(Number(amount))) {
    throw new InvalidArgumentError('Give a number, with m or km if you like, such as 500m.');
  }
  return Number(amount) * (unit === 'km' ? 1000 : 1);
}
