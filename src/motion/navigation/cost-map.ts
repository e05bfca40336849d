import { z } from "zod";
import { overLimit } from "../../knowledge/index.js";
import { rounded } from "../../support/index.js";
import { Comfort, layerNames, weightsSchema } from "../comfort/comfort.js";
import { Floor, floorGrid } from "../floor/floor.js";
import { poseOf } from "../floor/silhouette.js";
import { sizeSchema } from "../schemas.js";
import type { Venue } from "../venue.js";

export const costMapRequest = z.strictObject({
  agent: z.string(),
  weights: weightsSchema.optional(),
  /** By default the planner's own, doubled until the map is of a size that can be drawn. */
  cell: sizeSchema.optional(),
});

export interface CostMap {
  /** The corner with the least coordinates. */
  readonly origin: readonly number[];
  readonly cell: number;
  /** Cells along x and y. */
  readonly counts: readonly number[];
  /** Along x first. Null where the agent cannot stand. */
  readonly costs: readonly (number | null)[];
  /** The names of all the layers that can be weighed. */
  readonly layers: readonly string[];
}

const USUAL_CELLS = 100_000;
const MOST_CELLS = 2_000_000;

export function mapCosts(venue: Venue, request: z.output<typeof costMapRequest>): CostMap {
  const agent = venue.agent(request.agent);
  let grid = floorGrid(venue, [poseOf(agent)], request.cell);
  while (request.cell === undefined && grid.size > USUAL_CELLS)
    grid = floorGrid(venue, [poseOf(agent)], 2 * grid.cell);
  if (grid.size > MOST_CELLS) throw overLimit("The cost map", MOST_CELLS, "cells");
  const [floor, comfort] = [new Floor(venue, agent, grid), new Comfort(venue, agent, request.weights)];
  const costs = Array.from({ length: grid.size }, (_, cell) => {
    const cost = floor.isOpen(cell) ? comfort.at(grid.x(cell), grid.y(cell)) : Infinity;
    return cost < Infinity ? rounded(cost, 3) : null;
  });
  const { origin, cell, columns, rows } = grid;
  return {
    origin: [origin.x, origin.y],
    cell,
    counts: [columns, rows],
    costs,
    layers: layerNames(venue.parts.layers),
  };
}
