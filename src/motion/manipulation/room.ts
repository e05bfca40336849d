import { Vector3 } from "three";
import { z } from "zod";
import { isPortable } from "../../assessment/index.js";
import {
  Body,
  collisionsOf,
  fromYaw,
  restingAt,
  standIn,
  standsWhollyOn,
  supportPoints,
  yawOf,
} from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { minBy, sum } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { squared } from "./actions/sites.js";
import { restingOrientations, spun } from "./resting.js";

export const roomRequest = z.strictObject({
  objects: z.array(z.string(), "must be a list of names").min(1, "needs at least one object").readonly(),
  support: z.string(),
});

export interface Room {
  /** If not, the things may fit all the same, each in a place of its own. */
  readonly fits: boolean;
  /** The middle of the box, if there is a place for it as things stand or once the blockers have gone. */
  readonly position?: readonly number[];
  readonly size?: readonly number[];
  /** The fewest things that would have to go. */
  readonly blockers: readonly Term[];
}

/** Gharbi's virtualPlace: whether a box that holds all the objects side by side can be put on the support. */
export function roomFor(venue: Venue, request: z.output<typeof roomRequest>): Room {
  const [support, things] = [venue.body(request.support), request.objects.map((name) => venue.body(name))];
  const moving = new Set([...things, ...venue.scene.agents].map(({ id }) => id));
  const yaw = yawOf(support.state.orientation);
  let best: { box: Body; blockers: Body[] } | undefined;
  for (const [x, y, z] of boxesAround(venue, things, support))
    for (const turn of [0, Math.PI / 2]) {
      const shape = standIn({ box: [x, y, z] }, [-x / 2, -y / 2, -z / 2, x / 2, y / 2, z / 2]);
      const virtual = new Body({
        id: 0,
        shape,
        position: new Vector3(),
        orientation: fromYaw(yaw + turn),
        transparent: true,
      });
      for (const point of supportPoints(support)) {
        const box = restingAt(virtual, point);
        const blockers = standsWhollyOn(box, support)
          ? collisionsOf(venue.scene, box).filter(({ id }) => !moving.has(id))
          : undefined;
        if (blockers?.every(isPortable) && blockers.length < (best?.blockers.length ?? Infinity))
          best = { box, blockers };
        if (best?.blockers.length === 0) return roomAt(venue, best);
      }
    }
  return best ? roomAt(venue, best) : { fits: false, blockers: [] };
}

function roomAt(venue: Venue, { box, blockers }: { box: Body; blockers: readonly Body[] }): Room {
  const size = box.hull.primitive.half.clone().multiplyScalar(2).toArray();
  return {
    fits: blockers.length === 0,
    position: box.centre.toArray(),
    size,
    blockers: blockers.map((each) => venue.nameOf(each)),
  };
}

/** In one row, in two, and so on, the least area first. Each thing lies as it does now, with room for fingers beside it. */
function boxesAround(venue: Venue, things: readonly Body[], support: Body): number[][] {
  const gap = 2 * venue.settings.manipulation.fingerRoom;
  const sizes = things.map((thing) => {
    const lying = thing.with({ orientation: restingOrientations(venue, thing)[0] });
    const { bounds } = spun(lying, squared(lying, support, 0) - yawOf(support.state.orientation));
    const [x, y, z] = [0, 1, 2].map((axis) => bounds[axis + 3] - bounds[axis]);
    return { narrow: Math.min(x, y) + gap, long: Math.max(x, y), z };
  });
  const boxes = sizes.map((_, index) => {
    const rows = Array.from({ length: index + 1 }, (): typeof sizes => []);
    const lengthOf = (row: typeof sizes): number => sum(row.map(({ narrow }) => narrow));
    for (const size of sizes.toSorted((one, other) => other.narrow - one.narrow))
      minBy(rows, lengthOf)?.push(size);
    const depth = sum(rows.map((row) => Math.max(...row.map(({ long }) => long)))) + index * gap;
    return [Math.max(...rows.map(lengthOf)), depth, Math.max(...sizes.map(({ z }) => z))];
  });
  return boxes.sort(([x, y], [otherX, otherY]) => x * y - otherX * otherY).slice(0, MOST_BOXES);
}

const MOST_BOXES = 3;
