import { DISPLACEMENT, EFFORTS, type Effort, NONE, WHOLE_BODY } from "../../assessment/index.js";
import { type AgentBody, type Body, isContainer } from "../../geometry/index.js";
import { core, type Term } from "../../knowledge/index.js";
import type { Outcome } from "../manipulation/outcome.js";
import type { ActionRequest } from "../manipulation/request.js";
import type { Trial } from "../manipulation/trial.js";
import type { Affordances } from "./affordances.js";
import type { Hop, Journey } from "./route.js";

// From a way through the graph to geometric actions, and from those to the steps that are reported.

export interface TransferStep {
  readonly agent: Term;
  readonly action: "NAVIGATE" | "PICK" | "GIVE" | "TAKE" | "PLACE" | "PUT_ONTO" | "PUT_INTO";
  readonly effort: Effort;
  /** Of the object, or for NAVIGATE of the agent. */
  readonly position?: readonly number[];
}

export interface Action {
  readonly request: ActionRequest;
  /** The hop that is to blame if it fails so. */
  hop(trial?: Trial): Hop;
}

/** Picking up is left to the action that carries the object on, which then chooses a grasp that suits both. */
export function actionsAlong(
  affordances: Affordances,
  { object: thing, destination }: Journey,
  hops: readonly Hop[],
): Action[] {
  const { venue } = affordances;
  const object = venue.nameOf(thing);
  const capOf = (agent: AgentBody, level = NONE): Effort =>
    EFFORTS[level === DISPLACEMENT ? level : Math.min(WHOLE_BODY, affordances.capOf(agent))];
  const going = (agent: AgentBody, target: Body): ActionRequest => ({
    action: "NAVIGATE",
    agent: venue.nameOf(agent),
    target: venue.nameOf(target),
  });
  return hops.flatMap((hop, index): Action[] => {
    const { kind, agent, recipient, level, recipientLevel } = hop;
    const next = hops[index + 1];
    const own = { agent: venue.nameOf(agent), object, maxEffort: capOf(agent, level) };
    const isLeftToNext = next !== undefined && next.level < DISPLACEMENT;
    const picking = (picker: AgentBody): ActionRequest[] =>
      isLeftToNext ? [] : [{ action: "PICK", object, agent: venue.nameOf(picker), maxEffort: capOf(picker) }];
    const walk = (target: Body): ActionRequest[] => (level === DISPLACEMENT ? [going(agent, target)] : []);
    const requests = (): ActionRequest[] => {
      if (kind === "PICK") return [...walk(thing), ...picking(agent)];
      if (!recipient) {
        const constraints = isContainer(destination)
          ? [[object, "isIn", venue.nameOf(destination)] as const]
          : [];
        return [
          ...walk(destination),
          { ...own, action: "PLACE", support: venue.nameOf(destination), mayDrop: true, constraints },
        ];
      }
      const spared = affordances.isSpared(recipient) && recipientLevel ? EFFORTS[recipientLevel] : undefined;
      const both = {
        ...own,
        recipient: venue.nameOf(recipient),
        recipientEffort: spared ?? capOf(recipient, recipientLevel),
      };
      if (kind === "GIVE") return [{ ...both, action: "HAND_OVER" }];
      const coming = recipientLevel === DISPLACEMENT ? [going(recipient, agent)] : [];
      return [...walk(recipient), ...coming, { ...both, action: "MAKE_ACCESSIBLE" }, ...picking(recipient)];
    };
    const blamed = (trial?: Trial): Hop =>
      index > 0 && trial?.request.action !== "NAVIGATE" && trial?.snags.isAboutPicking && kind !== "PICK"
        ? hops[index - 1]
        : hop;
    return requests().map((request) => ({ request, hop: blamed }));
  });
}

export function stepsOf({ trial, attempt, venue }: Outcome): TransferStep[] {
  const { action } = trial.request;
  const position = attempt.placed?.state.position.toArray();
  const step = (
    agent: AgentBody,
    deed: TransferStep["action"],
    level: number,
    at: readonly number[] | undefined = position,
  ): TransferStep => ({
    agent: venue.nameOf(agent),
    action: deed,
    effort: EFFORTS[level],
    position: at,
  });
  const steps = attempt.legs.flatMap(({ name, agent, level }, index): TransferStep[] => {
    if (name === "DRIVE")
      return level === DISPLACEMENT ? [step(agent, "NAVIGATE", level, agent.state.position.toArray())] : [];
    if (name === "ENGAGE")
      return !attempt.legs.slice(0, index).some((leg) => leg.name === "CARRY")
        ? [step(agent, "PICK", level, trial.object.state.position.toArray())]
        : [step(agent, "TAKE", level)];
    return name === "CARRY" && action === "HAND_OVER" ? [step(agent, "GIVE", level)] : [];
  });
  if (action !== "PLACE" && action !== "MAKE_ACCESSIBLE") return steps;
  const level = attempt.legs.findLast(({ name }) => name === "LOWER" || name === "CARRY")?.level ?? NONE;
  const isInside = venue.facts.has(trial.object.id, core.isIn, attempt.support?.id ?? 0);
  return [
    ...steps,
    step(trial.agent, action === "MAKE_ACCESSIBLE" ? "PLACE" : isInside ? "PUT_INTO" : "PUT_ONTO", level),
  ];
}
