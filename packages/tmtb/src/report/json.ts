import type { Projection } from '@tmtb/io';
import { jsonText } from '@tmtb/io/internal';

/** Fields that the JSON has elsewhere, or that only a program in the same process could use. */
const LEFT_OUT = [
  'tracks',
  'controlTracks',
  'places',
  'known',
  'window',
  'givenReach',
  'skipped',
  'basis',
  'sausage',
  'report',
  'projection',
];

/** An answer as JSON. With a projection, each centre and each point is given in that system too. */
export function answerJson(
  whole: Record<string, unknown> & { readonly projection?: Projection },
): string {
  const { projection } = whole;
  const answer = Object.fromEntries(
    Object.entries(whole).filter(([key]) => !LEFT_OUT.includes(key)),
  );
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
