import type { Origin } from '../origin.js';
import { cellText, type Feature } from './flatten.js';

/** Every property that some feature has. A feature's own id counts as one named `id`. */
export function propertyNames(features: readonly Feature[]): string[] {
  const names = new Set<string>();
  for (const { id, properties } of features) {
    for (const name in properties) names.add(name);
    if (id !== undefined) names.add('id');
  }
  return [...names];
}

export function propertyOf({ id, properties }: Feature, name: string): unknown {
  return properties[name] ?? (name === 'id' ? id : undefined);
}

/** An id that groups features. JSON rounds long numbers, which could merge two tracks. */
export function idText(value: unknown, origin: Origin, at: number): string {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw origin.fault(`the id ${value} is too long for a JSON number. Write it in quotes.`, at);
  }
  return cellText(value);
}
