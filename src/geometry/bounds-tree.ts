import { type Bounds, enclose, type Region } from "./regions.js";

interface Bounded {
  readonly bounds: Bounds;
}

interface Node<Item> extends Bounded {
  /** Only a leaf has one. */
  readonly item: Item | undefined;
  /** The place of the first node that is not below this one. */
  end: number;
}

const MOST_IN_A_GROUP = 4;

/** A bounding volume hierarchy, built once. Its nodes are listed depth first, so that a search is one loop. */
export class BoundsTree<Item extends Bounded> {
  readonly bounds: Bounds;
  private readonly nodes: Node<Item>[] = [];

  /** Reorders `items`. */
  constructor(items: Item[]) {
    if (items.length > 0) this.addGroup(items);
    this.bounds = this.nodes[0]?.bounds ?? enclose([]);
  }

  /** Whether `test` passes for some item whose bounds overlap the region. */
  some(region: Region, test: (item: Item) => boolean): boolean {
    const { nodes } = this;
    for (let place = 0; place < nodes.length; ) {
      const { bounds, item, end } = nodes[place];
      if (!region.overlaps(bounds)) place = end;
      else if (item !== undefined && test(item)) return true;
      else place++;
    }
    return false;
  }

  private addGroup(items: Item[]): void {
    const { nodes } = this;
    const group: Node<Item> = { bounds: enclose(items), item: undefined, end: 0 };
    nodes.push(group);
    if (items.length <= MOST_IN_A_GROUP)
      for (const item of items) nodes.push({ bounds: item.bounds, item, end: nodes.length + 1 });
    else for (const half of halves(items, group.bounds)) this.addGroup(half);
    group.end = nodes.length;
  }
}

/** Split across the longest side of their bounds. */
function halves<Item extends Bounded>(items: Item[], all: Bounds): Item[][] {
  const extents = [0, 1, 2].map((axis) => all[axis + 3] - all[axis]);
  const axis = extents.indexOf(Math.max(...extents));
  const middle = ({ bounds }: Item): number => bounds[axis] + bounds[axis + 3];
  items.sort((one, other) => middle(one) - middle(other));
  return [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
}
