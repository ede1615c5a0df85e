import { arcsBetween, type Arc } from './arc.js';
import { pointAt } from './exact/quadratic.js';
import type { Real } from './exact/real.js';
import type { Vector } from './exact/vector.js';
import { Owners } from './owners.js';
import type { Subdivision } from './subdivision.js';

/** A vertex of the diagram. */
export interface Junction {
  readonly point: Vector;
  /** One arc that ends here, and where. */
  readonly arc: Arc;
  readonly t: Real;
  degree: number;
  /** For each track, the arcs that leave with it on their left, less those with it on their right. */
  readonly balance: Map<number, number>;
}

export interface Link extends Arc {
  readonly from: Junction | undefined;
  readonly to: Junction | undefined;
}

/** Every edge, with the vertices at its ends. Ends meet only if they are exactly the same point. */
export function traceLinks(subdivision: Subdivision): Link[] {
  const junctions = new Map<string, Junction>();
  const unchecked = new Set<Junction>();
  const attach = (arc: Arc, t: Real | undefined, sense: number): Junction | undefined => {
    if (!t) return undefined;
    const point = pointAt(arc.bisector.path, t);
    const key = `${point.x.key().toString(32)} ${point.y.key().toString(32)}`;
    const junction = junctions.get(key) ?? {
      point,
      arc,
      t,
      degree: 0,
      balance: new Map<number, number>(),
    };
    junctions.set(key, junction);
    const { balance } = junction;
    balance.set(arc.left.track, (balance.get(arc.left.track) ?? 0) + sense);
    balance.set(arc.right.track, (balance.get(arc.right.track) ?? 0) - sense);
    junction.degree++;
    unchecked.add(junction);
    return junction;
  };

  const links: Link[] = [];
  let done = 0;
  // A map's iterator also visits what is added on the way.
  for (const pair of subdivision.pairs.values()) {
    for (const arc of arcsBetween(subdivision, pair)) {
      links.push({ ...arc, from: attach(arc, arc.start, 1), to: attach(arc, arc.end, -1) });
    }
    if (++done < subdivision.pairs.size) continue;
    for (const junction of unchecked) listMissingPairs(subdivision, junction);
    unchecked.clear();
  }
  return joinPlainCuts(links);
}

/** A cell that enters a vertex and does not leave it does so along an edge in a crowded leaf. */
function listMissingPairs(subdivision: Subdivision, { arc, t, balance }: Junction): void {
  if ([...balance.values()].every((excess) => excess === 0)) return;
  const tied = new Owners(subdivision, arc.bisector).tiedAt(t);
  for (const a of tied) {
    for (const b of tied) if (a.track < b.track) subdivision.addPair(a, b);
  }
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
