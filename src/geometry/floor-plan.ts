import type { Vector3 } from "three";
import type { AgentBody, Body } from "./body.js";
import { Grid } from "./grid.js";
import { BOTTOM, BoxRegion, enclose, TOP } from "./regions.js";
import type { Scene } from "./scene.js";

const MARGIN = 4;
const CELL = 0.1;
/** A wider scene gets coarser cells. */
const MOST_CELLS = 250_000;
/** How near to things the middle of a walking agent may come, and what it can step over. */
const CLEARANCE = 0.2;
const STEP = 0.1;

/** The floor that an agent can get to on foot. */
export class FloorPlan {
  private readonly grid: Grid;
  private readonly reachable: Uint8Array;

  constructor(scene: Scene, agent: AgentBody) {
    const solid = scene.bodies().filter((body) => !body.isArea);
    const [left, back, , right, front] = new BoxRegion(enclose(solid), MARGIN).bounds;
    const cell = Math.max(CELL, Math.sqrt(((right - left) * (front - back)) / MOST_CELLS));
    const floor = agent.state.position.z;
    this.grid = Grid.covering([left, back, floor, right, front, floor + cell], cell);
    const blocked = new Uint8Array(this.grid.size);
    for (const body of solid) if (body !== agent && !isSeat(body, agent)) this.block(blocked, body, agent);
    this.reachable = this.flood(blocked, agent.state.position);
  }

  canWalkTo(point: Vector3): boolean {
    return this.reachable[this.grid.indexAt(point.clone().setZ(this.grid.origin.z))] === 1;
  }

  private block(blocked: Uint8Array, body: Body, agent: AgentBody): void {
    const { grid } = this;
    const floor = grid.origin.z;
    const clearance = Math.max(CLEARANCE, grid.cell / 2);
    for (const solid of body.solids) {
      const lowest = Math.max(solid.bounds[BOTTOM], floor + STEP);
      const highest = Math.min(solid.bounds[TOP], floor + agent.anatomy.measures.height);
      if (lowest > highest) continue;
      grid.forEachWithin(new BoxRegion(solid.bounds, clearance, Infinity).bounds, (index, centre) => {
        for (centre.z = lowest; centre.z <= highest && !blocked[index]; centre.z += CLEARANCE) {
          if (solid.distanceTo(centre) < clearance) blocked[index] = 1;
        }
      });
    }
  }

  private flood(blocked: Uint8Array, start: Vector3): Uint8Array {
    const { grid } = this;
    const reached = new Uint8Array(grid.size);
    const open: number[] = [];
    const enter = (index: number): void => {
      if (blocked[index] !== 0 || reached[index] === 1) return;
      reached[index] = 1;
      open.push(index);
    };
    // Someone who stands closer to a table than a walker would can still step away from it.
    grid.forEachWithin(BoxRegion.around(start, CLEARANCE).bounds, enter);
    for (const index of open) {
      if (index % grid.columns > 0) enter(index - 1);
      if ((index + 1) % grid.columns > 0) enter(index + 1);
      enter(index - grid.columns);
      enter(index + grid.columns);
    }
    return reached;
  }
}

/** What an agent sits on or in does not hold it back. */
export function isSeat(body: Body, { state, anatomy }: AgentBody): boolean {
  return body.raycast(anatomy.stance.hip, state.position) <= 1;
}
