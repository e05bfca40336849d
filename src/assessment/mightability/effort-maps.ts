import type { Vector3 } from "three";
import { type Body, BoxRegion, type Grid, type Scene, type Stance } from "../../geometry/index.js";
import { flatMap, sumOf } from "../../support/index.js";
import { BEHIND_THE_CHEST } from "../reach.js";
import { FieldOfView } from "../sight.js";
import { DepthCube } from "./depth-cube.js";
import { IMPOSSIBLE, type Level, LIMB, NONE, WHOLE_BODY } from "./effort.js";
import type { Mightability } from "./mightability.js";

/** Mightability maps: for each cell of a grid, the least effort with which an agent sees or reaches it. */
export class EffortMaps {
  private readonly surfaces: ReadonlyMap<Body, number[]>;

  /** The grid must hold the agents, and have fewer than 1024 cells along each side. */
  constructor(
    scene: Scene,
    readonly grid: Grid,
  ) {
    const bodies = scene.within(new BoxRegion(grid.bounds)).filter((body) => !body.isArea);
    this.surfaces = new Map(bodies.map((body) => [body, surfaceCells(grid, body)]));
  }

  sight(mightability: Mightability): Uint8Array {
    const { grid } = this;
    const { agent } = mightability;
    const levels = new Uint8Array(grid.size).fill(IMPOSSIBLE);
    const opaque = this.cellsOf((body) => body.id !== agent.id && !body.state.transparent);
    const cube = new DepthCube(2 * Math.max(grid.columns, grid.rows, grid.layers) + 8);
    const unseen = new PendingCells(grid);
    for (const looks of looksByEye(mightability)) {
      const eye = grid.coordinates(looks[0].view.eye);
      cube.draw(eye, opaque, Infinity);
      unseen.label(levels, eye, cube, looks);
    }
    return levels;
  }

  reach(mightability: Mightability): Uint8Array {
    const { grid } = this;
    const { agent } = mightability;
    const levels = new Uint8Array(grid.size).fill(IMPOSSIBLE);
    const solid = this.cellsOf((body) => body.id !== agent.id);
    const arm = agent.anatomy.measures.armLength / grid.cell;
    const cube = new DepthCube(2 * Math.ceil(arm) + 8);
    for (const [level, { shoulders, yaw }] of stancesInOrder(mightability)) {
      for (const shoulder of shoulders.map((point) => grid.coordinates(point))) {
        cube.draw(shoulder, solid, arm);
        this.labelWithinArm(levels, level, shoulder, arm, yaw, cube);
      }
    }
    return levels;
  }

  private labelWithinArm(
    levels: Uint8Array,
    level: Level,
    from: Vector3,
    arm: number,
    yaw: number,
    cube: DepthCube,
  ): void {
    const { columns, rows, layers, cell } = this.grid;
    const [forwardX, forwardY, behind] = [Math.cos(yaw), Math.sin(yaw), -BEHIND_THE_CHEST / cell];
    for (let layer = Math.max(0, Math.ceil(from.z - arm)); layer < layers && layer <= from.z + arm; layer++) {
      for (let row = Math.max(0, Math.ceil(from.y - arm)); row < rows && row <= from.y + arm; row++) {
        const y = row - from.y;
        const z = layer - from.z;
        // Outside the sphere this is NaN, and the loop does not start.
        const chord = Math.sqrt(arm * arm - y * y - z * z);
        const start = columns * (row + rows * layer);
        const last = Math.min(columns - 1, from.x + chord);
        for (let column = Math.max(0, Math.ceil(from.x - chord)) | 0; column <= last; column++) {
          if (levels[start + column] !== IMPOSSIBLE) continue;
          const x = column - from.x;
          if (x * forwardX + y * forwardY >= behind && cube.isClear(x, y, z)) levels[start + column] = level;
        }
      }
    }
  }

  private cellsOf(matters: (body: Body) => boolean): Int16Array {
    const parts = [...this.surfaces].filter(([body]) => matters(body)).map(([, cells]) => cells);
    const all = new Int16Array(sumOf(parts, ({ length }) => length));
    let end = 0;
    for (const part of parts) {
      all.set(part, end);
      end += part.length;
    }
    return all;
  }
}

interface Look {
  readonly level: Level;
  readonly view: FieldOfView;
}

/** The easiest first. Those that follow each other from one eye come together, since the same things hide the same cells. */
function looksByEye(mightability: Mightability): Look[][] {
  const groups = [[{ level: NONE, view: mightability.view() }]];
  for (const [level, stance] of stancesInOrder(mightability)) {
    const look = { level, view: FieldOfView.sweep(mightability.agent, stance) };
    const last = groups[groups.length - 1];
    if (last[0].view.eye.equals(stance.eye)) last.push(look);
    else groups.push([look]);
  }
  return groups;
}

/** Maps stop short of walking, which depends on the target and is worked out on demand. */
function* stancesInOrder(mightability: Mightability): Generator<[Level, Stance]> {
  for (
    let level = LIMB;
    level <= Math.min(WHOLE_BODY, mightability.agent.anatomy.measures.maxEffort);
    level++
  ) {
    // Upright stances share an eye, and so a shadow map if they come together.
    const stances = mightability.stances(level).toSorted((one, other) => other.eye.z - one.eye.z);
    for (const stance of stances) yield [level, stance];
  }
}

/** The coordinates of the cells through which a body's surface passes. */
function surfaceCells(grid: Grid, body: Body): number[] {
  const { cell, columns, rows } = grid;
  const cells = new Set<number>();
  for (const solid of body.solids) {
    // A solid of some thickness takes the cells whose centres it holds. Anything thinner needs a margin.
    const isThick = !solid.primitive.isEnteredBy && Math.min(...solid.primitive.half) >= cell;
    const margin = (isThick ? 0 : cell / 2) + 1e-9;
    grid.forEachWithin(solid.bounds, (index, centre) => {
      const distance = solid.distanceTo(centre);
      if (distance <= margin && (distance > 0 || solid.depthInBox(centre) < 2 * cell || !solid.isBox))
        cells.add(index);
    });
  }
  return flatMap(cells, (index) => [
    index % columns,
    Math.floor(index / columns) % rows,
    Math.floor(index / columns / rows),
  ]);
}

const BITS = 10;
const MASK = (1 << BITS) - 1;

/** The cells that have no label yet. Most get one from the first look, so later looks are cheap. */
class PendingCells {
  private readonly packed: Int32Array;
  private count = 0;

  constructor(private readonly grid: Grid) {
    this.packed = new Int32Array(grid.size);
    for (let layer = 0; layer < grid.layers; layer++) {
      for (let row = 0; row < grid.rows; row++) {
        const high = (row << BITS) | (layer << (2 * BITS));
        for (let column = 0; column < grid.columns; column++) this.packed[this.count++] = column | high;
      }
    }
  }

  label(levels: Uint8Array, eye: Vector3, cube: DepthCube, looks: readonly Look[]): void {
    const { packed, grid } = this;
    const { columns, rows } = grid;
    const { x: eyeX, y: eyeY, z: eyeZ } = eye;
    let kept = 0;
    for (let position = 0; position < this.count; position++) {
      const column = packed[position] & MASK;
      const row = (packed[position] >> BITS) & MASK;
      const layer = packed[position] >> (2 * BITS);
      const x = column - eyeX;
      const y = row - eyeY;
      const z = layer - eyeZ;
      const level = cube.isClear(x, y, z) ? firstToTakeIn(looks, x, y, z) : IMPOSSIBLE;
      if (level === IMPOSSIBLE) packed[kept++] = packed[position];
      else levels[column + columns * (row + rows * layer)] = level;
    }
    this.count = kept;
  }
}

function firstToTakeIn(looks: readonly Look[], x: number, y: number, z: number): Level {
  for (const { level, view } of looks) if (view.outsideAlong(x, y, z) <= 0) return level;
  return IMPOSSIBLE;
}
