interface Node<T> {
  readonly item: T;
  /** The subtrees of the lesser and of the greater items. */
  readonly below: [Node<T> | undefined, Node<T> | undefined];
}

/** Sleator and Tarjan's ordered set. Any m operations take m log m comparisons. */
export class SplayTree<T> {
  private root: Node<T> | undefined = undefined;

  /** @param compare Zero only for an item and itself. */
  constructor(private readonly compare: (a: T, b: T) => number) {}

  add(item: T): void {
    const node: Node<T> = { item, below: [undefined, undefined] };
    if (this.root) {
      const next = splayed(this.root, (other) => this.compare(item, other));
      const side = this.compare(item, next.item) < 0 ? 0 : 1;
      node.below[side] = next.below[side];
      node.below[1 - side] = next;
      next.below[side] = undefined;
    }
    this.root = node;
  }

  /** The item must be in the set. */
  remove(item: T): void {
    const [lesser, greater] = this.raise(item).below;
    this.root = greater ? splayed(greater, () => -1) : lesser;
    if (greater && this.root) this.root.below[0] = lesser;
  }

  /** The item that follows one of the set. */
  after(item: T): T | undefined {
    const { below } = this.raise(item);
    below[1] &&= splayed(below[1], () => -1);
    return below[1]?.item;
  }

  private raise(item: T): Node<T> {
    return (this.root = splayed(this.root as Node<T>, (other) => this.compare(item, other)));
  }
}

/** Walks down as `steer` says, and makes the root of the node where that ends. */
function splayed<T>(root: Node<T>, steer: (item: T) => number): Node<T> {
  // The nodes passed on the way collect in two trees, which hang crosswise from `spare`.
  const spare: Node<T> = { item: root.item, below: [undefined, undefined] };
  const tips = [spare, spare];
  let node = root;
  for (let order = steer(node.item); order !== 0; order = steer(node.item)) {
    const side = order < 0 ? 0 : 1;
    let child = node.below[side];
    if (child && steer(child.item) * order > 0) {
      node.below[side] = child.below[1 - side];
      child.below[1 - side] = node;
      node = child;
      child = node.below[side];
    }
    if (!child) break;
    tips[side].below[side] = node;
    tips[side] = node;
    node = child;
  }
  for (const side of [0, 1]) tips[side].below[side] = node.below[1 - side];
  for (const side of [0, 1]) node.below[1 - side] = spare.below[side];
  return node;
}
