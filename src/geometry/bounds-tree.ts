import { type Bounds, enclose, type Region } from "./regions.js";

interface Bounded {
  readonly bounds: Bounds;
}

const MOST_IN_A_LEAF = 4;

/** A bounding volume hierarchy, built once. */
export class BoundsTree<Item extends Bounded> {
  readonly bounds: Bounds;
  private readonly items: readonly Item[] = [];
  private readonly low: BoundsTree<Item> | undefined;
  private readonly high: BoundsTree<Item> | undefined;

  /** Reorders `items`. */
  constructor(items: Item[]) {
    this.bounds = enclose(items);
    if (items.length <= MOST_IN_A_LEAF) {
      this.items = items;
      return;
    }
    const extents = [0, 1, 2].map((axis) => this.bounds[axis + 3] - this.bounds[axis]);
    const axis = extents.indexOf(Math.max(...extents));
    const middle = ({ bounds }: Item): number => bounds[axis] + bounds[axis + 3];
    items.sort((one, other) => middle(one) - middle(other));
    this.low = new BoundsTree(items.slice(0, items.length >> 1));
    this.high = new BoundsTree(items.slice(items.length >> 1));
  }

  /** Whether `test` passes for some item whose bounds overlap the region. */
  some(region: Region, test: (item: Item) => boolean): boolean {
    if (this.low && this.high) {
      return region.overlaps(this.bounds) && (this.low.some(region, test) || this.high.some(region, test));
    }
    if (this.items.length === 0 || !region.overlaps(this.bounds)) return false;
    for (const item of this.items) if (region.overlaps(item.bounds) && test(item)) return true;
    return false;
  }
}
