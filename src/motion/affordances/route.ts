import FlatQueue from "flatqueue";
import { DISPLACEMENT, IMPOSSIBLE, type Level, LIMB } from "../../assessment/index.js";
import type { AgentBody, Body } from "../../geometry/index.js";
import type { Affordances } from "./affordances.js";

/** One edge of the affordance graph, or for a task between two agents its two halves. */
export interface Hop {
  readonly kind: "PICK" | "GIVE" | "MAKE_ACCESSIBLE" | "PUT";
  readonly agent: AgentBody;
  readonly level: Level;
  readonly recipient?: AgentBody;
  readonly recipientLevel?: Level;
  /** The object where it changes hands, if that is known. */
  readonly place?: Body;
}

export interface Journey {
  readonly object: Body;
  readonly holder?: AgentBody;
  readonly agents: readonly AgentBody[];
  /** An agent who is to have it, or else what each would spend to put it where it goes without a step. */
  readonly destination: Body;
  put?(agent: AgentBody): Level;
  /** They cannot take anything from a hand. */
  readonly busy?: readonly AgentBody[];
  /** It must pass through their hands. */
  readonly via?: readonly AgentBody[];
  /** By `keyOf`. */
  readonly barred?: ReadonlySet<string>;
}

/** For each edge, so that of two equal ways the shorter wins. */
const TOLL = 0.01;
/** How many times more a spared agent's effort weighs. */
const SPARING = 10;

export const keyOf = ({ kind, agent, recipient, level, recipientLevel }: Hop): string =>
  [kind, agent.id, recipient?.id, level === DISPLACEMENT, recipientLevel === DISPLACEMENT].join();

/** An edge at the least that it could cost, with the way to find what it does. */
type Lead = Hop & { resolve?(): Hop | undefined };

/** The way of least effort, by Dijkstra's search. An edge is worked out only when it could be on that way. */
export function routeOf(
  affordances: Affordances,
  journey: Journey,
): { hops: readonly Hop[]; cost: number } | undefined {
  const { destination, via = [], barred } = journey;
  const weigh = (agent: AgentBody | undefined, level = 0): number =>
    agent ? TOLL + level * (affordances.isSpared(agent) ? SPARING : 1) : 0;
  const costOf = (hops: readonly Hop[]): number =>
    hops.reduce(
      (sum, hop) => sum + weigh(hop.agent, hop.level) + weigh(hop.recipient, hop.recipientLevel),
      0,
    );
  const queue = new FlatQueue<readonly Lead[]>();
  let order = 0;
  const push = (hops: readonly Lead[]): void => queue.push(hops, costOf(hops) + 1e-9 * order++);
  const settled = new Set<string>();
  push([]);
  for (let hops = queue.pop(); hops; hops = queue.pop()) {
    const last = hops.at(-1);
    const holders = [journey.holder, ...hops.flatMap(({ agent, recipient }) => [agent, recipient])].filter(
      (each) => each !== undefined,
    );
    const [holder, hasWalked] = [holders.at(-1), (last?.recipientLevel ?? last?.level) === DISPLACEMENT];
    const missing = via.filter((agent) => !holders.includes(agent));
    const state = [holder?.id, hasWalked, last?.kind === "PUT", ...missing.map(({ id }) => id)].join();
    if (settled.has(state)) continue;
    if (last?.resolve) {
      const hop = last.resolve();
      if (hop) push(hops.with(-1, hop));
      continue;
    }
    settled.add(state);
    const hasArrived = last?.kind === "PUT" || holder?.id === destination.id;
    if (hasArrived && missing.length === 0) return { hops, cost: costOf(hops) };
    const leads = hasArrived
      ? []
      : holder
        ? onwards(affordances, journey, holder, hasWalked, holders)
        : pickings(affordances, journey);
    for (const lead of leads) if (!barred?.has(keyOf(lead))) push([...hops, lead]);
  }
  return undefined;
}

function pickings(affordances: Affordances, { agents, object }: Journey): Lead[] {
  return agents.flatMap((agent) =>
    alone(affordances, { kind: "PICK", agent }, object, () => affordances.pick(agent, object)),
  );
}

/** From where the agent is, and after a walk. */
function alone(
  affordances: Affordances,
  hop: Pick<Hop, "kind" | "agent">,
  target: Body,
  inPlace?: () => Level,
): Lead[] {
  const at = (level: Level): Hop | undefined => (level < IMPOSSIBLE ? { ...hop, level } : undefined);
  const walking = {
    ...hop,
    level: DISPLACEMENT,
    resolve: () => at(affordances.canWalkTo(hop.agent, target) ? DISPLACEMENT : IMPOSSIBLE),
  };
  return inPlace ? [{ ...hop, level: LIMB, resolve: () => at(inPlace()) }, walking] : [walking];
}

/** Someone who has walked is no longer where the graph has them, so they walk on. Nobody has the object twice. */
function onwards(
  affordances: Affordances,
  journey: Journey,
  agent: AgentBody,
  hasWalked: boolean,
  holders: readonly AgentBody[],
): Lead[] {
  const { object, destination, put, busy = [] } = journey;
  const endings = put
    ? alone(affordances, { kind: "PUT", agent }, destination, hasWalked ? undefined : () => put(agent))
    : [];
  const passes = journey.agents
    .filter((recipient) => !holders.includes(recipient))
    .flatMap((recipient) =>
      (busy.includes(recipient)
        ? (["MAKE_ACCESSIBLE"] as const)
        : (["GIVE", "MAKE_ACCESSIBLE"] as const)
      ).flatMap((kind): Lead[] => {
        const hop = { kind, agent, recipient, level: LIMB, recipientLevel: LIMB };
        const here = (): Hop | undefined => {
          const edge = affordances.task(kind, agent, recipient, object);
          const [place] = edge?.places ?? [];
          return (
            edge && {
              ...hop,
              level: edge.performerLevel,
              recipientLevel: edge.recipientLevel,
              place: place.body,
            }
          );
        };
        const [going, coming] = [
          { ...hop, level: DISPLACEMENT },
          { ...hop, recipientLevel: DISPLACEMENT },
        ];
        return [
          ...(hasWalked ? [] : [{ ...hop, resolve: here }]),
          { ...going, resolve: () => (affordances.canWalkTo(agent, recipient) ? going : undefined) },
          { ...coming, resolve: () => (affordances.canWalkTo(recipient, agent) ? coming : undefined) },
        ];
      }),
    );
  return [...endings, ...passes];
}
