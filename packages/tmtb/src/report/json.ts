import type { Answer } from '@tmtb/core/internal';
import { jsonText } from '@tmtb/io/internal';

/** Fields that the JSON has elsewhere, or that only a program in the same process could use. */
const LEFT_OUT = [
  'tracks',
  'controlTracks',
  'places',
  'known',
  'window',
  'onsets',
  'givenReach',
  'skipped',
  'basis',
  'sausage',
  'report',
  'projection',
  'warnings',
];

/** The fields of a result that its JSON has. */
export function jsonFieldsOf(result: object): Answer['json'] {
  return Object.fromEntries(Object.entries(result).filter(([key]) => !LEFT_OUT.includes(key)));
}

/** An answer as JSON. With a projection, each centre and each point is given in that system too. */
export function answerJson(
  { json, tables: { projection } }: Answer,
  { warnings }: { readonly warnings: readonly string[] },
): string {
  const answer = { ...json, warnings };
  if (!projection) return jsonText(answer);
  const project = (at?: number[]): number[] | undefined =>
    at && projection.fromLonLat(at[0], at[1]);
  return jsonText({ ...answer, crs: projection.name }, (_, member) => {
    const { center, point } = (member ?? {}) as Partial<Record<string, number[]>>;
    if (!center && !point) return member;
    return {
      ...(member as object),
      projectedCenter: project(center),
      projectedPoint: project(point),
    };
  });
}
