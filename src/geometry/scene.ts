import type { Vector3 } from "three";
import type { TermId } from "../knowledge/index.js";
import { type AgentBody, type Body, isAgent } from "./body.js";
import { BoundsTree } from "./bounds-tree.js";
import { type Region, Segment } from "./regions.js";

/** What changed of one body. One side is absent if it came or went. */
export interface BodyChange {
  readonly id: TermId;
  readonly before?: Body;
  readonly after?: Body;
}

/** Some bodies, with their search tree. In the recent layer, undefined marks a removal. */
class Layer {
  private cachedTree: BoundsTree<Body> | undefined;

  constructor(readonly bodies: ReadonlyMap<TermId, Body | undefined>) {}

  get tree(): BoundsTree<Body> {
    this.cachedTree ??= new BoundsTree([...this.bodies.values()].filter((body) => body !== undefined));
    return this.cachedTree;
  }
}

const NO_BODIES = new Layer(new Map());

/**
 * Bodies in space. It never changes: `with` gives a new scene, at a cost that depends on how many bodies have
 * moved of late and not on how many there are. Those live in a small layer over the settled ones.
 */
export class Scene {
  static readonly EMPTY = new Scene(NO_BODIES, NO_BODIES, []);
  private cachedBodies: readonly Body[] | undefined;

  private constructor(
    private readonly settled: Layer,
    private readonly recent: Layer,
    readonly agents: readonly AgentBody[],
  ) {}

  get(id: TermId): Body | undefined {
    const { bodies } = this.recent;
    return bodies.get(id) ?? (bodies.has(id) ? undefined : this.settled.bodies.get(id));
  }

  agent(id: TermId): AgentBody | undefined {
    return this.agents.find((agent) => agent.id === id);
  }

  bodies(): readonly Body[] {
    this.cachedBodies ??= [...new Map([...this.settled.bodies, ...this.recent.bodies]).values()].filter(
      (body) => body !== undefined,
    );
    return this.cachedBodies;
  }

  /** Undefined removes a body. */
  with(changes: ReadonlyMap<TermId, Body | undefined>): Scene {
    const real = [...changes].filter(([id, body]) => body !== this.get(id));
    if (real.length === 0) return this;
    const recent = new Map(this.recent.bodies);
    for (const [id, body] of real) recent.set(id, body);
    const agents = [
      ...new Map([...this.agents.map((agent) => [agent.id, agent] as const), ...real]).values(),
    ];
    const present = agents.filter((body) => body !== undefined && isAgent(body));
    if (recent.size <= 32 + this.settled.bodies.size / 16)
      return new Scene(this.settled, new Layer(recent), present);
    const all = [...new Map([...this.settled.bodies, ...recent])].filter(([, body]) => body !== undefined);
    return new Scene(new Layer(new Map(all)), NO_BODIES, present);
  }

  changesSince(earlier: Scene): BodyChange[] {
    if (earlier === this) return [];
    const layers = [earlier.recent, this.recent];
    if (earlier.settled !== this.settled) layers.unshift(earlier.settled, this.settled);
    const changes = new Map<TermId, BodyChange>();
    for (const { bodies } of layers) {
      for (const id of bodies.keys()) {
        const before = earlier.get(id);
        const after = this.get(id);
        if (before !== after) changes.set(id, { id, before, after });
      }
    }
    return [...changes.values()];
  }

  /** Whether `test` passes for some body whose bounds overlap the region. */
  some(region: Region, test: (body: Body) => boolean): boolean {
    const superseded = this.recent.bodies;
    return (
      this.recent.tree.some(region, test) ||
      this.settled.tree.some(region, (body) => !superseded.has(body.id) && test(body))
    );
  }

  within(region: Region): Body[] {
    const found: Body[] = [];
    this.some(region, (body) => found.push(body) < 0);
    return found;
  }

  /** Some body that `obstructs` and that the segment meets before the share `until` of its length. */
  obstacle(from: Vector3, to: Vector3, obstructs: (body: Body) => boolean, until = 1): Body | undefined {
    let found: Body | undefined;
    this.some(new Segment(from, to), (body) => {
      if (!body.isArea && obstructs(body) && body.raycast(from, to) < until) found = body;
      return found !== undefined;
    });
    return found;
  }
}
