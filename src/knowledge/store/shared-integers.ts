const LEAF_BITS = 6;
const BRANCH_BITS = 7;
const LEAF_SIZE = 1 << LEAF_BITS;
const BRANCH_SIZE = 1 << BRANCH_BITS;

/** Only the array whose `stamp` equals `owner` may write to a node. Any other copies it first. */
interface Node<Item> {
  readonly owner: object | undefined;
  readonly items: Item[];
}
type Leaf = Node<number>;
type Branch = Node<Leaf>;

const EMPTY_LEAF: Leaf = { owner: undefined, items: Array.from({ length: LEAF_SIZE }, () => 0) };
const EMPTY_BRANCH: Branch = {
  owner: undefined,
  items: Array.from({ length: BRANCH_SIZE }, () => EMPTY_LEAF),
};

/** An endless array of small integers, all 0 at first, whose forks share the pages that they leave alone. */
export class SharedIntegers {
  private stamp: object = {};
  private root: Node<Branch> = { owner: undefined, items: [] };

  fork(): SharedIntegers {
    const fork = new SharedIntegers();
    fork.root = this.root;
    this.stamp = {};
    return fork;
  }

  /** True if neither has been written to since one was forked from the other. */
  isSameAs(other: SharedIntegers): boolean {
    return this.root === other.root;
  }

  get(index: number): number {
    const branches = this.root.items;
    const position = index >>> (LEAF_BITS + BRANCH_BITS);
    if (position >= branches.length) return 0;
    return branches[position].items[(index >>> LEAF_BITS) & (BRANCH_SIZE - 1)].items[index & (LEAF_SIZE - 1)];
  }

  set(index: number, value: number): void {
    this.root = this.owned(this.root);
    const branches = this.root.items;
    const branchPosition = index >>> (LEAF_BITS + BRANCH_BITS);
    while (branches.length <= branchPosition) branches.push(EMPTY_BRANCH);
    const branch = this.owned(branches[branchPosition]);
    branches[branchPosition] = branch;
    const leafPosition = (index >>> LEAF_BITS) & (BRANCH_SIZE - 1);
    const leaf = this.owned(branch.items[leafPosition]);
    branch.items[leafPosition] = leaf;
    leaf.items[index & (LEAF_SIZE - 1)] = value;
  }

  /** Visits, in order, the indexes whose values differ. Shared pages cost nothing. */
  compare(earlier: SharedIntegers, visit: (index: number, was: number, is: number) => void): void {
    const [old, now] = [earlier.root.items, this.root.items];
    if (old === now) return;
    for (let branch = 0; branch < Math.max(old.length, now.length); branch++) {
      const oldLeaves = (branch < old.length ? old[branch] : EMPTY_BRANCH).items;
      const leaves = (branch < now.length ? now[branch] : EMPTY_BRANCH).items;
      if (oldLeaves === leaves) continue;
      for (let leaf = 0; leaf < BRANCH_SIZE; leaf++) {
        if (oldLeaves[leaf] === leaves[leaf]) continue;
        const start = (branch * BRANCH_SIZE + leaf) * LEAF_SIZE;
        const was = oldLeaves[leaf].items;
        const is = leaves[leaf].items;
        for (let offset = 0; offset < LEAF_SIZE; offset++) {
          if (was[offset] !== is[offset]) visit(start + offset, was[offset], is[offset]);
        }
      }
    }
  }

  private owned<Item>(node: Node<Item>): Node<Item> {
    return node.owner === this.stamp ? node : { owner: this.stamp, items: node.items.slice() };
  }
}
