import { type Bounds, BoxRegion } from "../../geometry/index.js";
import { Signal, type Unsubscribe } from "../../support/index.js";

interface Claim {
  readonly region: BoxRegion;
  /** By the count of releases. */
  releasedAt: number;
}

/** A search that has seen more releases than this is made again in any case. */
const MOST_REMEMBERED = 64;

/** The space that robots' arms are moving through. A planner sees the others as they stand, not as they will move. */
export class Airspace {
  readonly changes = new Signal<void>();
  private claims: Claim[] = [];
  private releases = 0;

  /** Marks the moment for `wasClaimed`. */
  get now(): number {
    return this.releases;
  }

  /** Whether an arm has been moving at any time since then: within these bounds, or else anywhere. */
  wasClaimed(since: number, bounds?: Bounds): boolean {
    const counts = ({ region, releasedAt }: Claim): boolean =>
      releasedAt > since && (!bounds || region.overlaps(bounds));
    return this.releases - since > MOST_REMEMBERED || this.claims.some(counts);
  }

  claim(bounds: Bounds): Unsubscribe {
    const claim = { region: new BoxRegion(bounds), releasedAt: Infinity };
    this.claims.push(claim);
    return () => {
      claim.releasedAt = ++this.releases;
      this.claims = this.claims.filter(({ releasedAt }) => releasedAt > this.releases - MOST_REMEMBERED);
      this.changes.emit();
    };
  }
}
