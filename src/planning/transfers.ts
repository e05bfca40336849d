import type { Effort } from "../assessment/index.js";
import type { Term } from "../knowledge/index.js";
import type { Remark } from "../language/index.js";
import type { ActionRequest, RequestOf } from "../motion/index.js";
import type { Subtask } from "./domain/calls.js";
import { Domain } from "./domain/domain.js";

// The one domain that comes with the server. It makes a transfer a shared plan, which the supervisor can carry out and replan.

const transfers = new Domain("deixis:transfers", { firstPlan: true, branching: 5 });
const { team } = transfers;

const say = team.action("say", ["person", "remark", "...subjects"], {
  by: ({ self }) => [self],
  says: ({ remark }, person, name, thing, other) => remark(name as Remark, person, { thing, other }),
  cost: 0,
});

const navigate = team.action("navigate", ["agent", "target"], {
  manipulates: (_, _agent, target) => ({ action: "NAVIGATE", target }),
});

const pick = team.action("pick", ["agent", "object", "effort"], {
  done: ({ beliefs }, agent, object) => beliefs.holds(agent, "isHolding", object),
  manipulates: (_, _agent, object, effort) => ({ action: "PICK", object, maxEffort: effort as Effort }),
});

const handOver = team.action("handOver", ["agent", "object", "recipient", "effort", "recipientEffort"], {
  done: ({ beliefs }, agent, object, recipient) =>
    recipient !== agent && beliefs.holds(recipient, "isHolding", object),
  manipulates: (_, _agent, object, recipient, ...efforts) => ({
    action: "HAND_OVER",
    object,
    recipient,
    ...capped(efforts),
  }),
});

const makeAccessible = team.action(
  "makeAccessible",
  ["agent", "object", "recipient", "support", "effort", "recipientEffort"],
  {
    manipulates: (_, _agent, object, recipient, support, ...efforts) => ({
      action: "MAKE_ACCESSIBLE",
      object,
      recipient,
      support,
      ...capped(efforts),
    }),
  },
);

const put = team.action("put", ["agent", "object", "relation", "support", "effort"], {
  done: ({ beliefs }, _agent, object, relation, support) => beliefs.holds(object, relation, support),
  manipulates: (_, _agent, object, relation, support, effort) => ({
    action: "PLACE",
    object,
    support,
    mayDrop: true,
    constraints: [[object, relation, support]],
    maxEffort: effort as Effort,
  }),
});

const capped = ([own, theirs]: readonly Term[]): Partial<ActionRequest> => ({
  maxEffort: own as Effort,
  recipientEffort: theirs as Effort,
});

// The rest of the request is a literal that holds JSON.
team
  .task("transfer", ["object", "to", "terms"])
  .method("by the affordance graph", ({ motion, team, absent, beliefs }, object, to, terms) => {
    const given: Partial<RequestOf<"transfer">> = JSON.parse(JSON.parse(terms));
    const agents = (given.agents ?? team).filter((agent) => !absent.includes(agent));
    const { requests, failure } = motion.transfer({ ...given, object, to, agents });
    const isPerson = (agent: Term | undefined): boolean =>
      agent !== undefined && beliefs.holds(agent, "a", "Human");
    return (
      !failure &&
      requests.flatMap((request, index) => [...askingFor(requests, index, isPerson), callFor(request)])
    );
  });

function callFor({
  action,
  agent,
  object = "",
  recipient = "",
  support = "",
  target = "",
  constraints,
  ...caps
}: ActionRequest): Subtask {
  const { maxEffort = "WHOLE_BODY", recipientEffort = maxEffort } = caps;
  if (action === "NAVIGATE") return navigate(agent, target);
  if (action === "PICK") return pick(agent, object, maxEffort);
  if (action === "HAND_OVER") return handOver(agent, object, recipient, maxEffort, recipientEffort);
  if (action === "MAKE_ACCESSIBLE")
    return makeAccessible(agent, object, recipient, support, maxEffort, recipientEffort);
  return put(agent, object, constraints?.length ? "isIn" : "isOnTopOf", support, maxEffort);
}

/** A person is asked once, for what their run of actions leads to. A robot that is to be given something asks as it reaches out. */
function askingFor(
  requests: readonly ActionRequest[],
  index: number,
  isPerson: (agent?: Term) => boolean,
): Subtask[] {
  const { agent } = requests[index];
  if (!isPerson(agent) || requests[index - 1]?.agent === agent) return [];
  const end = requests.findIndex((each, place) => place > index && each.agent !== agent);
  const run = requests.slice(index, end < 0 ? undefined : end);
  const { action, object, recipient, support, constraints } = run[run.length - 1];
  if (!object) return [say(agent, "comeAndTake")];
  if (support) return [say(agent, constraints?.length ? "putThingIn" : "putThingOn", object, support)];
  if (action === "PICK" || !recipient) return [say(agent, "takeThing", object)];
  if (isPerson(recipient)) return [say(agent, "giveThing", object, recipient)];
  return run.length > 1 ? [say(agent, "giveThingToMe", object)] : [];
}

export default transfers;
