import {
  type AbilityKind,
  abilityOf,
  EFFORTS,
  type Effort,
  EffortMaps,
  explainNoPlace,
  findPlaces,
  type Infeasible,
  levelOf,
  Mightability,
  type PlaceTask,
} from "../assessment/index.js";
import { type Body, enclose, Grid, pointSchema, sizesSchema } from "../geometry/index.js";
import { core, overLimit, type Term } from "../knowledge/index.js";
import { badInput, DeixisError, notFound, validate, within } from "../support/index.js";
import { checkCounts } from "./filters.js";
import type { Ledger } from "./ledger.js";

export interface Ability {
  readonly effort: Effort;
  /** What stands in the way in the present posture, nearest first. */
  readonly blockers: readonly Term[];
  /** For sight: the share of the present field of view that the target fills. */
  readonly visibility?: number;
}

export interface Place {
  /** The `position` to give the object. */
  readonly position: readonly number[];
  readonly support?: Term;
  readonly performerEffort: Effort;
  readonly recipientEffort: Effort;
}

export interface PlacesRequest {
  readonly task: PlaceTask;
  readonly performer: Term;
  readonly recipient: Term;
  readonly object: Term;
  readonly maxEffort?: Effort;
  readonly limit?: number;
}

export interface EffortMapRequest {
  readonly agent: Term;
  readonly to: AbilityKind;
  /** By default the space around the agent, from the floor up. */
  readonly centre?: readonly number[];
  readonly size?: readonly number[];
  readonly cell?: number;
}

export interface EffortMap {
  /** The corner with the least coordinates. */
  readonly origin: readonly number[];
  readonly cell: number;
  /** Cells along x, y and z. */
  readonly counts: readonly number[];
  /** One digit a cell, along x first: its effort's place in the order from NONE, 0, to IMPOSSIBLE, 5. */
  readonly efforts: string;
}

const WORKSPACE = [3, 3, 2.5];
const MOST_CELLS = 2_000_000;
const MOST_CELLS_ALONG = 500;

/** What agents could see and reach with some effort, in the true scene. */
export class Abilities {
  constructor(private readonly ledger: Ledger) {}

  ability({ agent, to, target }: { agent: Term; to: AbilityKind; target: Term }): Ability {
    const { names, beliefs } = this.ledger;
    const [id, body] = [this.ledger.agent(agent), this.body(target)];
    if (!beliefs.truth.scene.agent(id)) return { effort: "IMPOSSIBLE", blockers: [] };
    const isHeld = beliefs.truth.knowledge.facts.has(id, core.isHolding, body.id);
    const { level, blockers, visibility } = abilityOf(this.mightability(agent), to, body, isHeld);
    return { effort: EFFORTS[level], blockers: blockers.map((each) => names.format(each.id)), visibility };
  }

  /** Where a task can be done, best first. */
  places({ task, performer, recipient, object, maxEffort, limit = 20 }: PlacesRequest): {
    places: Place[];
    failure?: Infeasible;
  } {
    checkCounts({ limit });
    const nameOf = ({ id }: Body): Term => this.ledger.names.format(id);
    const request = {
      task,
      performer: this.mightability(performer),
      recipient: this.mightability(recipient),
      object: this.body(object),
      most: maxEffort && levelOf(maxEffort),
    };
    if (request.performer.agent === request.recipient.agent)
      throw badInput("The performer and the recipient must differ.");
    if (request.object.anatomy || request.object.isArea)
      throw badInput(`${object} is not a thing that can be put somewhere.`);
    const found = findPlaces(request);
    const places = found.slice(0, limit).map(({ body, support, performerLevel, recipientLevel }) => ({
      position: body.state.position.toArray(),
      support: support && nameOf(support),
      performerEffort: EFFORTS[performerLevel],
      recipientEffort: EFFORTS[recipientLevel],
    }));
    return { places, failure: found.length > 0 ? undefined : explainNoPlace(request, nameOf) };
  }

  /** The grid grows by whole cells, if it has to, until it holds the agent. */
  effortMap({ agent, to, centre, size = WORKSPACE, cell = 0.05 }: EffortMapRequest): EffortMap {
    if (to === "GRASP") throw badInput("Grasping depends on the object, so only SEE and REACH have maps.");
    if (!(cell > 0 && Number.isFinite(cell))) throw badInput("cell must be a length above 0.");
    const mightability = this.mightability(agent);
    const { x, y, z } = mightability.agent.state.position;
    const sizes = within("size", () => validate(sizesSchema, size));
    const middle = within("centre", () => validate(pointSchema, centre ?? [x, y, z + sizes[2] / 2]));
    const corner = (sign: number): number[] => middle.map((each, axis) => each + (sign * sizes[axis]) / 2);
    const whole = enclose([{ bounds: [...corner(-1), ...corner(1)] }, mightability.agent]);
    const low = corner(-1).map((each, axis) => each - cell * Math.ceil((each - whole[axis]) / cell - 1e-6));
    const grid = Grid.covering([...low, ...whole.slice(3)], cell);
    const counts = [grid.columns, grid.rows, grid.layers];
    if (grid.size > MOST_CELLS) throw overLimit("The map", MOST_CELLS, "cells");
    if (Math.max(...counts) > MOST_CELLS_ALONG)
      throw overLimit("The map", MOST_CELLS_ALONG, "cells along a side");
    const maps = new EffortMaps(mightability.scene, grid);
    const levels = to === "SEE" ? maps.sight(mightability) : maps.reach(mightability);
    return { origin: grid.origin.toArray(), cell, counts, efforts: levels.join("") };
  }

  private mightability(name: Term): Mightability {
    const { scene } = this.ledger.beliefs.truth;
    const agent = scene.agent(this.ledger.agent(name));
    if (!agent) throw new DeixisError("NOT_FOUND", `${name} has no body in the scene.`);
    return new Mightability(scene, agent);
  }

  private body(name: Term): Body {
    const { names, beliefs } = this.ledger;
    const { scene } = beliefs.truth;
    const body = scene.get(names.parseResource(name));
    if (!body)
      throw notFound(
        "body",
        name,
        scene.bodies().map(({ id }) => names.format(id)),
      );
    return body;
  }
}
