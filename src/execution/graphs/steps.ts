import type { Term } from "../../knowledge/index.js";
import { type Allotment, commissionOf } from "../../motion/index.js";
import { type Act, asTriple, type Brief, type Difference } from "../../planning/index.js";
import type { Action } from "../itinerary.js";
import type { Role } from "./casting.js";

/** What is so once an action has been done, in whatever manner. */
export function effectsOf({ effects, manipulates }: Act, agent: Term): Difference {
  const { action, object, support, recipient } = manipulates ?? {};
  const holder = action === "HAND_OVER" ? recipient : ["PICK", "SHOW", "GIVE"].includes(`${action}`) && agent;
  const [added, removed] = [[...(effects?.add ?? [])], [...(effects?.remove ?? [])]];
  if (object !== undefined) {
    if (holder) added.push([holder, "isHolding", object]);
    if (holder !== agent) removed.push([agent, "isHolding", object]);
    if (support !== undefined) added.push([object, "isOnTopOf", support]);
  }
  return { added: added.map(asTriple), removed: removed.map(asTriple) };
}

/** Without an allotment it has not been simulated, as what a person may choose to do is not. */
export function stepFor(
  id: string,
  act: Act,
  role: Role,
  { agents: team }: Brief,
  allotment?: Allotment,
): Action {
  const { manipulation, moves, seconds } = allotment ?? {};
  const [agent] = role.agents;
  // A person is free to do it otherwise than was simulated.
  const promised = role.isPeoples ? undefined : manipulation;
  const own = effectsOf(promised ? { ...act, manipulates: undefined } : act, agent);
  const news = {
    added: [...(promised?.added ?? []), ...own.added],
    removed: [...(promised?.removed ?? []), ...own.removed],
  };
  return {
    id,
    agent,
    agents: role.agents,
    name: act.name,
    arguments: act.arguments ?? [],
    parameters: role.name === agent ? { ...act.parameters } : { ...act.parameters, performer: role.name },
    primitive: true,
    cost: seconds,
    utterance: act.says,
    next: [],
    manipulation,
    script: {
      role: "team",
      open: { turn: "team", agenda: [], intents: [] },
      isMessage: false,
      isGiven: true,
      moves: moves && commissionOf(moves),
      news,
      beliefs: team.map(() => news),
    },
  };
}
