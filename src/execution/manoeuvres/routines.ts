import type { Commission, PlannerName } from "../../motion/index.js";
import { badInput } from "../../support/index.js";
import { takeFromPerson } from "./asking.js";
import { guide, steer } from "./cycles.js";
import { drive, once } from "./driving.js";
import { Giving } from "./giving.js";
import { help } from "./helping.js";
import { manipulate } from "./manipulating.js";
import { meet } from "./meeting.js";
import type { Performer } from "./performer.js";
import { relay } from "./relaying.js";

type Routine<Name extends PlannerName> = (
  performer: Performer,
  commission: Commission<Name>,
) => Promise<void>;

/** Any other planner is asked once. */
const ROUTINES: { readonly [Name in PlannerName]?: Routine<Name> } = {
  path: drive,
  standpoint: drive,
  socialPath: drive,
  coNavigation: steer,
  guide,
  handover: handOver,
  relay,
  manipulate,
  help,
};

export function routineFor(commission: Commission): (performer: Performer) => Promise<void> {
  const routine = (ROUTINES[commission.planner] ?? once) as Routine<PlannerName>;
  return (performer) => routine(performer, commission);
}

/** Two robots both have to be commanded, which is a relay's business. */
async function handOver(performer: Performer, commission: Commission<"handover">): Promise<void> {
  const { venue, robot } = performer;
  const { giver, receiver, object } = commission.request;
  const parties = [giver, receiver].map((name) => venue.agent(name));
  const place = parties.findIndex(({ id }) => id === venue.agent(robot).id);
  if (place < 0) throw badInput(`${robot} is neither the giver nor the receiver.`);
  if (!venue.isPerson(parties[1 - place]))
    return relay(performer, { planner: "relay", request: { giver, receiver, object, helpers: [] } });
  const meeting = await meet(performer, commission, place === 0 ? "giver" : "receiver");
  await (place === 0
    ? new Giving(performer, commission).run(meeting)
    : takeFromPerson(performer, { giver, receiver, object }, meeting));
}
