import type { Arc } from './arcs.js';
import type { Vector } from './exact/vector.js';
import { MOST_EDGES, tooLarge } from './limits.js';

/** A vertex of the diagram. */
export interface Junction {
  readonly point: Vector;
  degree: number;
}

/** An edge of the diagram. */
export interface Link extends Omit<Arc, 'from' | 'to'> {
  readonly from: Junction | undefined;
  readonly to: Junction | undefined;
}

/**
 * Every edge, with the vertices at its ends. Ends meet only if they are exactly the same point.
 *
 * @param arcs Those of one bisector come together, and in order.
 */
export function linksOf(arcs: Iterable<Arc>, most = MOST_EDGES): Link[] {
  const junctions = new Map<string, Junction>();
  const attach = (point: Vector | undefined): Junction | undefined => {
    if (!point) return undefined;
    const key = `${point.x.key().toString(32)} ${point.y.key().toString(32)}`;
    const junction = junctions.get(key) ?? { point, degree: 0 };
    junctions.set(key, junction);
    junction.degree++;
    return junction;
  };

  const links: Link[] = [];
  for (const arc of arcs) {
    if (links.push({ ...arc, from: attach(arc.from), to: attach(arc.to) }) > most) {
      throw tooLarge(
        `These tracks cross or overlap so often that their diagram passes ${most} edges, and would take too much memory.`,
      );
    }
  }
  return joinPlainCuts(links);
}

/** A tie that changed nothing, and where no other edge arrives, is no vertex. */
function joinPlainCuts(links: readonly Link[]): Link[] {
  const joined: Link[] = [];
  for (const link of links) {
    const last = joined.at(-1);
    if (last?.bisector === link.bisector && last.to === link.from && link.from?.degree === 2) {
      joined[joined.length - 1] = { ...last, end: link.end, to: link.to };
    } else {
      joined.push(link);
    }
  }
  return joined;
}
