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
  /** The root that it was forked with, and the leaves that it has copied since. Only those can differ from it. */
  private origin = this.root;
  private readonly copiedLeaves: number[] = [];

  fork(): SharedIntegers {
    const fork = new SharedIntegers();
    fork.root = fork.origin = this.root;
    this.stamp = {};
    return fork;
  }

  /** True if neither has been written to since one was forked from the other. */
  isSameAs(other: SharedIntegers): boolean {
    return this.root === other.root;
  }

  get(index: number): number {
    return leafOf(this.root, index >>> LEAF_BITS).items[index & (LEAF_SIZE - 1)];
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
    if (leaf !== branch.items[leafPosition]) this.copiedLeaves.push(index >>> LEAF_BITS);
    branch.items[leafPosition] = leaf;
    leaf.items[index & (LEAF_SIZE - 1)] = value;
  }

  /** Visits, in order, the indexes whose values differ. Shared pages cost nothing. */
  compare(earlier: SharedIntegers, visit: (index: number, was: number, is: number) => void): void {
    const [old, now] = [earlier.root, this.root];
    if (old === now) return;
    const leaves = old === this.origin ? this.leavesCopied() : differingLeaves(old, now);
    for (const leaf of leaves) {
      const was = leafOf(old, leaf).items;
      const is = leafOf(now, leaf).items;
      for (let offset = 0; offset < LEAF_SIZE; offset++) {
        if (was[offset] !== is[offset]) visit(leaf * LEAF_SIZE + offset, was[offset], is[offset]);
      }
    }
  }

  private leavesCopied(): readonly number[] {
    return this.copiedLeaves
      .sort((one, other) => one - other)
      .filter((leaf, place, all) => place === 0 || leaf !== all[place - 1]);
  }

  private owned<Item>(node: Node<Item>): Node<Item> {
    return node.owner === this.stamp ? node : { owner: this.stamp, items: node.items.slice() };
  }
}

const branchOf = ({ items }: Node<Branch>, branch: number): Branch =>
  branch < items.length ? items[branch] : EMPTY_BRANCH;

const leafOf = (root: Node<Branch>, leaf: number): Leaf =>
  branchOf(root, leaf >>> BRANCH_BITS).items[leaf & (BRANCH_SIZE - 1)];

function differingLeaves(one: Node<Branch>, other: Node<Branch>): number[] {
  const leaves: number[] = [];
  for (let branch = 0; branch < Math.max(one.items.length, other.items.length); branch++) {
    const own = branchOf(one, branch).items;
    const theirs = branchOf(other, branch).items;
    if (own === theirs) continue;
    for (let leaf = 0; leaf < BRANCH_SIZE; leaf++)
      if (own[leaf] !== theirs[leaf]) leaves.push(branch * BRANCH_SIZE + leaf);
  }
  return leaves;
}
