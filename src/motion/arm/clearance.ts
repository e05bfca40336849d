import { areClearlySeparated } from "../../geometry/index.js";
import { between, type Configuration, frameOf, type Linkage } from "./linkage.js";
import { innerPairs, isApart, outerPairs, type Pair, type Surroundings, TOUCH } from "./pairs.js";
import { type Load, ownPieces, type Part, type Piece } from "./pieces.js";

/** The first is the robot's, or its load. */
export type Contact = readonly [Part, Part];

/** A motion, as its configuration at each share from 0 to 1, and the most that each freedom moves per unit of that. */
export interface Curve {
  at(share: number): Configuration;
  readonly travel: readonly number[];
}

/** As shares of the distance to keep: what is sure to pass, and what is proved of all that passes. */
interface Strictness {
  readonly passing: number;
  readonly proved: number;
}
const FOR_LEGS: Strictness = { passing: 1, proved: 0.75 };
/** It asks less than is proved of legs, so that a corner that is rounded tightly enough always passes. */
const FOR_CORNERS: Strictness = { passing: 0.7, proved: 0.5 };

const LONG_STRETCH = 0.03;
const SINK_STEP = 0.001;
/** Even a joint that moves nothing far counts for this much, in metres a radian. */
const LEAST_LEVER = 0.1;

/** Tests configurations and motions of a linkage against its surroundings and itself. */
export class Clearance {
  /** For each freedom, the farthest that any part goes for a radian or a metre of it. */
  readonly levers: readonly number[];
  private readonly moving: readonly Piece[];
  private readonly pairs: readonly Pair[];

  constructor(
    readonly linkage: Linkage,
    surroundings: Surroundings,
    loads: readonly Load[] = [],
  ) {
    const pieces = ownPieces(linkage, loads);
    this.moving = pieces.filter(({ mount }) => mount.pivots.length > 0);
    this.place(linkage.start);
    this.pairs = [...outerPairs(linkage, pieces, surroundings), ...innerPairs(linkage, pieces, surroundings)];
    const levers = linkage.freedoms.map(() => LEAST_LEVER);
    for (const piece of this.moving)
      for (const [depth, { freedom }] of piece.mount.pivots.entries())
        levers[freedom] = Math.max(levers[freedom], piece.levers[depth]);
    this.levers = levers;
  }

  /** Whether it keeps all its distances. */
  isClear(configuration: Configuration): boolean {
    this.place(configuration);
    return this.pairs.every((pair) => isApart(pair, pair.keep, pair.sink));
  }

  /** Whether anything collides. A load may rest on something. */
  touches(configuration: Configuration): boolean {
    this.place(configuration);
    return this.pairs.some((pair) => sinkOf(pair) === undefined);
  }

  contactsAt(configuration: Configuration): Contact[] {
    this.place(configuration);
    return this.pairs.filter((pair) => sinkOf(pair) === undefined).map(contactOf);
  }

  /** The first collision. To what `isShy`, it must also keep its distance. */
  contactAt(configuration: Configuration, isShy: (part: Part) => boolean): Contact | undefined {
    this.place(configuration);
    const pair = this.pairs.find((each) =>
      isShy(each.other.part) ? !isApart(each, each.keep, 0) : sinkOf(each) === undefined,
    );
    return pair && contactOf(pair);
  }

  /** Lets motions come as near to things as a start or a goal is, which must have no contacts. */
  admit(configuration: Configuration): void {
    this.place(configuration);
    for (const pair of this.pairs) {
      if (isApart(pair, pair.keep, pair.sink)) continue;
      pair.sink = Math.max(pair.sink, sinkOf(pair) ?? 0);
      while (pair.keep > TOUCH && !isApart(pair, pair.keep, pair.sink))
        pair.keep = Math.max(TOUCH, pair.keep * 0.7);
    }
  }

  /** What comes too near on the straight way between two configurations. */
  obstacleBetween(from: Configuration, to: Configuration): Contact | undefined {
    const pair = this.sweep(legOf(from, to), FOR_LEGS);
    return pair && contactOf(pair);
  }

  /** For a way that has no choice: lets it come as near to things as it has to, short of touching them. */
  admitBetween(from: Configuration, to: Configuration): Contact | undefined {
    for (;;) {
      const pair = this.sweep(legOf(from, to), FOR_LEGS);
      if (!pair || pair.keep <= TOUCH) return pair && contactOf(pair);
      pair.keep = Math.max(TOUCH, pair.keep / 2);
    }
  }

  /** What comes too near on the way round a corner between two clear legs. */
  obstacleRound(corner: Curve): Contact | undefined {
    const pair = this.sweep(corner, FOR_CORNERS);
    return pair && contactOf(pair);
  }

  /**
   * A pair that is farther apart in the middle of a stretch than its pieces can travel is clear on all of it. The
   * others are tried on its halves. So nothing is missed, however thin (Schwarzer, Saha and Latombe).
   */
  private sweep({ at, travel }: Curve, { passing, proved }: Strictness): Pair | undefined {
    for (const { mount, levers, travels } of this.moving) {
      for (let depth = levers.length - 1; depth >= 0; depth--) {
        const { freedom, multiplier } = mount.pivots[depth];
        travels[depth] = travels[depth + 1] + levers[depth] * travel[freedom] * Math.abs(multiplier);
      }
    }
    // Breadth first, which comes upon a collision soonest.
    const stretches = [{ middle: 0.5, half: 0.5, pairs: this.pairs }];
    for (const { middle, half, pairs } of stretches) {
      this.place(at(middle));
      const open: Pair[] = [];
      for (const pair of pairs) {
        const { one, other, shared, keep } = pair;
        const enough = keep * proved + half * (one.travels[shared] + other.travels[shared]);
        const verdict = judge(pair, keep * passing, enough);
        if (verdict === Verdict.TooNear) return pair;
        if (verdict === Verdict.Open) open.push(pair);
      }
      if (open.length > 0)
        for (const side of [-0.5, 0.5])
          stretches.push({ middle: middle + side * half, half: half / 2, pairs: open });
    }
    return undefined;
  }

  private place(configuration: Configuration): void {
    this.linkage.pose(configuration);
    for (const { mount, matrix } of this.moving) frameOf(mount, matrix);
  }
}

const legOf = (from: Configuration, to: Configuration): Curve => ({
  at: (share) => between(from, to, share),
  travel: from.map((position, freedom) => Math.abs(to[freedom] - position)),
});

enum Verdict {
  Clear,
  Open,
  TooNear,
}

/** Halving a stretch costs less than looking into a mesh, so that is done only when the hulls are too near. */
function judge(pair: Pair, least: number, enough: number): Verdict {
  const { one, other, sink } = pair;
  if (isApart(pair, enough, sink, areClearlySeparated)) return Verdict.Clear;
  if (enough > least && isApart(pair, least, sink, areClearlySeparated)) return Verdict.Open;
  if (one.primitive.convex.isExact && other.primitive.convex.isExact) return Verdict.TooNear;
  if (isApart(pair, enough, sink)) return Verdict.Clear;
  // On a long stretch, it pays to look for an outright collision before halving again and again.
  const collides = enough > LONG_STRETCH && !isApart(pair, 0, sink);
  return enough <= least || collides ? Verdict.TooNear : Verdict.Open;
}

const contactOf = ({ one, other }: Pair): Contact =>
  other.mount.pivots.length > one.mount.pivots.length ? [other.part, one.part] : [one.part, other.part];

/** The least sinking with which a pair does not touch. None if it collides. */
function sinkOf(pair: Pair): number | undefined {
  for (let step = 0; step <= Math.round(pair.give / SINK_STEP); step++)
    if (isApart(pair, TOUCH, step * SINK_STEP)) return step * SINK_STEP;
  return undefined;
}
