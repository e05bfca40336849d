import type { AgentBody, Body } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { badInput } from "../../support/index.js";
import { discOf } from "../floor/silhouette.js";
import type { Venue } from "../venue.js";

/** What is handed over. It stays upright, and goes through an opening lengthwise. */
export interface Parcel {
  readonly name: Term;
  readonly length: number;
  readonly width: number;
  readonly height: number;
  /** Itself and what is in or on it, none of which is in its way. */
  readonly bodies: readonly Body[];
}

export function parcelOf(venue: Venue, name: Term): Parcel {
  const body = venue.scene.get(venue.names.parseResource(name));
  if (!body) return smallParcel(venue, name);
  if (body.anatomy || body.isArea)
    throw badInput(`${name} is an ${body.isArea ? "area" : "agent"}, which cannot be handed over.`);
  const { x, y, z } = body.hull.primitive.half;
  const [length, width] = [2 * Math.max(x, y), 2 * Math.min(x, y)];
  return { name, length, width, height: 2 * z, bodies: venue.carriedBy(body) };
}

/**
 * The giver is taken to have the object, so it is in nobody's way wherever it was last seen. Only in the grip of a
 * robot with a shape of its own does it stay, as a part of that shape.
 */
export function venueWithout(venue: Venue, { bodies }: Parcel, giver: AgentBody): Venue {
  if (discOf(venue, giver) === undefined && venue.carriedBy(giver).includes(bodies[0])) return venue;
  return venue.without(...bodies);
}

export function smallParcel(venue: Venue, name: Term): Parcel {
  const { smallSize } = venue.settings.meeting;
  return { name, length: smallSize, width: smallSize, height: smallSize, bodies: [] };
}
