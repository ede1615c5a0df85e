import { Capsules, type Outliner, type Space } from '@tmtb/geom/internal';

/** The same space, in which a walk does not depend on what its thread did before. */
export function steadied(space: Space): Space {
  const { tracks, outliner } = space;
  return tracks.geographic ? { ...space, outliner: new SteadyOutliner(outliner) } : space;
}

/**
 * The index builds the nodes below some node only when that is first opened, and on the Earth it
 * then tightens that node's capsule. This gives such a node the capsule that it had before.
 */
class SteadyOutliner implements Outliner {
  /** For each node, where its first capsule ends in `kept`, or 0 if it is not there. */
  private ends = new Uint32Array(0);
  private readonly kept = new Capsules(3);
  /** Nodes are numbered as they are built, so a new one is above all that were seen. */
  private highest = 0;

  constructor(private readonly inner: Outliner) {}

  outline(track: number, into: Capsules): void {
    this.inner.outline(track, into);
  }

  open(list: Capsules, at: number, into: Capsules): void {
    const { end: first, stride } = into;
    this.inner.open(list, at, into);
    for (let place = first; place < into.end; place += stride) {
      const node = -into.sourceAt(place);
      if (node <= 0) return;
      if (node > this.highest) this.keep(list, at, node);
      const end = this.ends[node];
      for (let i = 0; end > 0 && i < stride; i++)
        into.data[place + i] = this.kept.data[end - stride + i];
    }
  }

  private keep(list: Capsules, at: number, child: number): void {
    this.highest = child;
    if (child >= this.ends.length) {
      const larger = new Uint32Array(2 * child);
      larger.set(this.ends);
      this.ends = larger;
    }
    const node = -list.sourceAt(at);
    if (this.ends[node] > 0) return;
    this.kept.pushFrom(list, at);
    this.ends[node] = this.kept.end;
  }
}
