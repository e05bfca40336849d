import { BoxRegion } from "../../geometry/index.js";
import { core, type IdTriple } from "../../knowledge/index.js";
import { linkPoint } from "../arm/hands.js";
import type { Venue } from "../venue.js";
import { armsOf } from "./hands/limb.js";

/** The source of who is imagined to hold what. */
export const IMAGINED = "plan";

const BETWEEN_THE_FINGERS = 0.02;

/** Nobody may have said so, but what hangs in the air between a robot's fingers is held by it. */
export function withEvidentHolds(venue: Venue): Venue {
  const { facts, scene } = venue;
  const inTheAir = facts.terms.local("isInTheAir");
  const holds = (facts.has(0, inTheAir, 0) ? scene.agents : []).flatMap((agent) =>
    armsOf(venue, agent)
      .map((hand) => linkPoint(agent, hand))
      .flatMap((point) =>
        scene
          .within(BoxRegion.around(point, BETWEEN_THE_FINGERS))
          .filter(({ hull }) => hull.distanceTo(point) <= BETWEEN_THE_FINGERS),
      )
      .filter(({ id }) => facts.has(id, inTheAir, 0) && !facts.has(0, core.isHolding, id))
      .map(({ id }): IdTriple => [agent.id, core.isHolding, id]),
  );
  if (holds.length === 0) return venue;
  return venue.reassessed((draft) => {
    for (const triple of holds) draft.assert(triple, IMAGINED);
  });
}
