import type { Assessor } from "../assessment/index.js";
import type { AgentBody, Body, FloorMap, Point, Scene } from "../geometry/index.js";
import {
  core,
  type Draft,
  type Facts,
  type KnowledgeBase,
  type Names,
  type Term,
  type TermId,
} from "../knowledge/index.js";
import { badInput, DeixisError, notFound, obtain } from "../support/index.js";
import type { CostLayer } from "./comfort/layer.js";
import type { MotionSettings } from "./settings.js";
import { type Traits, traitsOf } from "./traits.js";

export interface VenueParts {
  readonly scene: Scene;
  /** The scene before anything was imagined, and the one that the spatial facts fit. */
  readonly real: Scene;
  readonly assessed: Scene;
  readonly knowledge: KnowledgeBase;
  readonly assessor: Assessor;
  /** The robot whose knowledge it is. */
  readonly self: TermId;
  readonly names: Names;
  readonly settings: MotionSettings;
  readonly map?: FloorMap;
  /** The user's own. */
  readonly layers: readonly CostLayer[];
  /** The agents that are people. */
  readonly humans: ReadonlySet<TermId>;
  /** In metres a second along x and y. An agent that has none is at rest. */
  readonly velocities: ReadonlyMap<TermId, Point>;
}

/** How far from a robot's own shape a thing that it holds can be. */
const GRIP = 0.2;
const AT_REST: Point = [0, 0];

/** All that a motion planner knows of the world, at one instant. */
export class Venue {
  readonly scene: Scene;
  readonly facts: Facts;
  readonly names: Names;
  readonly settings: MotionSettings;
  readonly map: FloorMap | undefined;
  readonly people: readonly AgentBody[];
  private readonly traits = new Map<TermId, Traits>();

  constructor(readonly parts: VenueParts) {
    this.scene = parts.scene;
    this.facts = parts.knowledge.facts;
    this.names = parts.names;
    this.settings = parts.settings;
    this.map = parts.map;
    this.people = parts.scene.agents.filter((agent) => this.isPerson(agent));
  }

  with(changes: Partial<VenueParts>): Venue {
    return new Venue({ ...this.parts, ...changes });
  }

  /** As it would be with these bodies in the place of those that have their ids. The facts stay as they are. */
  imagining(...bodies: Body[]): Venue {
    return this.with({ scene: this.scene.with(new Map(bodies.map((body) => [body.id, body]))) });
  }

  without(...bodies: Body[]): Venue {
    return this.with({ scene: this.scene.with(new Map(bodies.map(({ id }) => [id, undefined]))) });
  }

  /** With its spatial facts brought in line with what has been imagined, after an edit of any others. */
  reassessed(edit?: (draft: Draft) => void): Venue {
    const { knowledge, assessor, assessed, scene, self } = this.parts;
    const updated = knowledge.edit((draft) => {
      edit?.(draft);
      assessor.assess(draft, assessed, scene, self);
    });
    return this.with({ knowledge: updated, assessed: scene });
  }

  body(name: Term): Body {
    const { names, facts } = this;
    const id = names.parseResource(name);
    const body = this.scene.get(id);
    if (body) return body;
    if (facts.mentions(id)) throw new DeixisError("NOT_FOUND", `${name} has no body in the scene.`);
    throw notFound(
      "body",
      name,
      this.scene.bodies().map((each) => this.nameOf(each)),
    );
  }

  agent(name: Term): AgentBody {
    const agent = this.scene.agent(this.body(name).id);
    if (!agent)
      throw notFound(
        "agent",
        name,
        this.scene.agents.map((each) => this.nameOf(each)),
      );
    return agent;
  }

  robot(name: Term): AgentBody {
    if (this.namesPerson(name)) throw badInput(`${name} is a person, and this planner moves robots.`);
    return this.agent(name);
  }

  person(name: Term): AgentBody {
    if (!this.namesPerson(name)) throw badInput(`${name} is not a person.`);
    return this.agent(name);
  }

  nameOf({ id }: Pick<Body, "id">): Term {
    return this.names.format(id);
  }

  isPerson({ id }: Body): boolean {
    return this.parts.humans.has(id);
  }

  namesPerson(agent: Term): boolean {
    return this.isPerson(this.agent(agent));
  }

  traitsOf(agent: AgentBody): Traits {
    return obtain(this.traits, agent.id, () => traitsOf(this.facts, agent.id, this.isPerson(agent)));
  }

  velocityOf({ id }: Body): Point {
    return this.parts.velocities.get(id) ?? AT_REST;
  }

  /** What goes along with an agent: what it holds or bears, and whatever is in or on those. */
  carriedBy(agent: Body): Body[] {
    const { id, state, anatomy } = agent;
    const { facts } = this;
    const found = new Set([id, ...facts.objects(id, core.isHolding)]);
    for (const each of found)
      for (const relation of [core.isOnTopOf, core.isIn])
        for (const rider of facts.subjects(relation, each)) found.add(rider);
    // A thing may be known to be held while nothing has reported where it now is.
    const reach = state.shape ? GRIP : (anatomy?.measures.armLength ?? 0);
    return [...found]
      .flatMap((each) => this.scene.get(each) ?? [])
      .filter(
        (body) => !body.anatomy && !body.isArea && agent.hull.distanceTo(body.centre) <= body.radius + reach,
      );
  }
}
