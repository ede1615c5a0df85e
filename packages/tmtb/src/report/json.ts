import type { Projection } from '@tmtb/io';
import { jsonText } from '@tmtb/io/internal';

interface Positioned {
  readonly center?: unknown;
  readonly point?: unknown;
}

/** An answer as JSON. With a projection, each centre and each point is given in that system too. */
export function answerJson({
  projection,
  ...answer
}: Record<string, unknown> & { readonly projection?: Projection }): string {
  if (!projection) return jsonText(answer);
  const project = (position: unknown): number[] | undefined =>
    Array.isArray(position) ? projection.fromLonLat(...(position as [number, number])) : undefined;
  return jsonText({ ...answer, crs: projection.name }, (_, member) => {
    const { center, point } = (member ?? {}) as Positioned;
    if (!center && !point) return member;
    return {
      ...(member as object),
      projectedCenter: project(center),
      projectedPoint: project(point),
    };
  });
}
