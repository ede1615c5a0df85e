import type { Capsules, Outliner, Space } from '@tmtb/geom/internal';

/** A ball's middle and radius. */
const STRIDE = 4;

export function steadied(space: Space): Space {
  return space.tracks.geographic
    ? { ...space, outliner: new SteadyOutliner(space.outliner) }
    : space;
}

/**
 * Gives each node of the index the ball that it had when it was first seen. On the Earth, the index
 * tightens a node's ball once it has opened it. A walk would then depend on what its thread did before.
 */
class SteadyOutliner implements Outliner {
  /** For each node, where its ball ends in `balls`, or 0 while it has none. */
  private ends = new Uint32Array(0);
  private balls = new Float64Array(1024);
  private end = 0;

  constructor(private readonly inner: Outliner) {}

  outline(track: number, into: Capsules): void {
    this.inner.outline(track, into);
  }

  open(list: Capsules, at: number, into: Capsules): void {
    const first = into.end;
    this.inner.open(list, at, into);
    const { data, stride } = into;
    for (let at = first; at < into.end && into.sourceAt(at) < 0; at += stride)
      if (data[at + 3] === 0 && data[at + 4] === 0 && data[at + 5] === 0) this.steady(into, at);
  }

  private steady(list: Capsules, at: number): void {
    const { data, stride } = list;
    const node = -list.sourceAt(at);
    if (node >= this.ends.length) this.ends = filled(new Uint32Array(2 * node), this.ends);
    if (this.ends[node] === 0) {
      if (this.end === this.balls.length)
        this.balls = filled(new Float64Array(2 * this.end), this.balls);
      for (let axis = 0; axis < 3; axis++) this.balls[this.end + axis] = data[at + axis];
      this.balls[this.end + 3] = data[at + stride - 2];
      this.ends[node] = this.end += STRIDE;
    }
    const start = this.ends[node] - STRIDE;
    for (let axis = 0; axis < 3; axis++) data[at + axis] = this.balls[start + axis];
    data[at + stride - 2] = this.balls[start + 3];
  }
}

function filled<Numbers extends Uint32Array | Float64Array>(
  larger: Numbers,
  old: Numbers,
): Numbers {
  larger.set(old);
  return larger;
}
