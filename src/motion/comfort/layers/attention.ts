import { type AgentBody, distanceFrom, footprintAround, footprintOf } from "../../../geometry/index.js";
import { poseOf } from "../../floor/silhouette.js";
import type { Venue } from "../../venue.js";
import { kernel } from "../kernel.js";
import type { CostField } from "../layer.js";

/** How far beside a line of sight an agent still distracts. */
const FRINGE = 0.6;

/** The strip between a person and what they are watching, as in `bob isWatching television`. */
export function attention({ people, scene, facts }: Venue, agent: AgentBody): CostField | undefined {
  const strips = people.flatMap((person) =>
    facts.objects(person.id, facts.terms.local("isWatching")).flatMap((id) => {
      const watched = person.id === agent.id || id === agent.id ? undefined : scene.get(id);
      const outline = watched && footprintOf(watched.hull, [-Infinity, Infinity]);
      return outline ? [footprintAround([poseOf(person), ...outline.corners])] : [];
    }),
  );
  if (strips.length === 0) return undefined;
  return (x, y) =>
    strips.reduce((most, strip) => Math.max(most, kernel(Math.max(0, distanceFrom(strip, x, y)), FRINGE)), 0);
}
