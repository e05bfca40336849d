import { EFFORTS, type Effort } from "../../assessment/index.js";
import type { BodyInput, JointPositions } from "../../geometry/index.js";
import type { Term, Triple } from "../../knowledge/index.js";
import type { Trajectory } from "../arm/trajectory.js";
import type { Path } from "../navigation/path.js";
import { targetAt } from "./hands/stroke.js";
import type { Leg, StageName } from "./legs.js";
import type { Outcome } from "./outcome.js";
import type { ActionName, ActionRequest } from "./request.js";

export interface Placement {
  readonly position: readonly number[];
  readonly orientation: readonly number[];
}

export interface Stage {
  readonly name: StageName;
  readonly agent: Term;
  readonly effort: Effort;
  readonly hand?: string;
  /** Of the hand, in the world, as the stage ends. */
  readonly position?: readonly number[];
  readonly orientation?: readonly number[];
  readonly joints?: JointPositions;
  /** All that has moved, as `updateScene` takes it. */
  readonly bodies: readonly BodyInput[];
  readonly trajectory?: Trajectory;
  readonly path?: Path;
}

/** One way to do a geometric action. */
export interface Manipulation {
  readonly action: ActionName;
  readonly agent: Term;
  readonly object?: Term;
  readonly support?: Term;
  readonly recipient?: Term;
  readonly target?: Term;
  readonly hand?: string;
  /** In the object's frame: the hand approaches along x, and its fingers close along y. */
  readonly grasp?: Placement & { readonly width: number };
  /** The pose of the object where it is put or held out, or of the agent where it goes. */
  readonly placement?: Placement;
  readonly effort: Effort;
  readonly recipientEffort?: Effort;
  readonly cost: number;
  readonly stages: readonly Stage[];
  /** Facts that hold afterwards, and facts that do not. */
  readonly added: readonly Triple[];
  readonly removed: readonly Triple[];
}

const placementOf = ({
  position,
  orientation,
}: Pick<ReturnType<typeof targetAt>, "position" | "orientation">): Placement => ({
  position: position.toArray(),
  orientation: orientation.toArray(),
});

export function reportOf(outcome: Outcome): Manipulation {
  const { trial, attempt, venue, cost } = outcome;
  const { grip, placed, support, recipientLevel, legs } = attempt;
  const spelt = (name: Term | undefined): Term | undefined => name && venue.nameOf(venue.body(name));
  const stageOf = (leg: Leg): Stage => ({
    name: leg.name,
    agent: venue.nameOf(leg.agent),
    effort: EFFORTS[leg.level],
    hand: leg.hand,
    position: leg.to?.toArray(),
    orientation: leg.orientation?.toArray(),
    joints: leg.joints,
    bodies: leg.bodies,
    trajectory: outcome.trajectories.get(leg),
    path: leg.path,
  });
  return {
    action: trial.request.action,
    agent: venue.nameOf(trial.agent),
    object: spelt(trial.request.object),
    support: support && venue.nameOf(support),
    recipient: spelt(trial.request.recipient),
    target: spelt(trial.request.target),
    hand: grip?.hand,
    grasp: grip?.pose && { ...placementOf(targetAt(grip.pose)), width: grip.width ?? 0 },
    placement: placed && placementOf(placed.state),
    effort: EFFORTS[outcome.levelOf(trial.agent)],
    recipientEffort: recipientLevel === undefined ? undefined : EFFORTS[recipientLevel],
    cost,
    stages: legs.map(stageOf),
    added: outcome.added.map((triple) => venue.names.formatTriple(triple)),
    removed: outcome.removed.map((triple) => venue.names.formatTriple(triple)),
  };
}

export const withoutTrajectories = (manipulation: Manipulation): Manipulation => ({
  ...manipulation,
  stages: manipulation.stages.map(({ trajectory: _, ...stage }) => stage),
});

/** The request that gives this very alternative again, as far as the scene then allows. */
export function pinned(outcome: Outcome): ActionRequest {
  const { request, agent, venue } = outcome.trial;
  const { hand, grasp, placement, support, stages } = reportOf(outcome);
  const { taking } = outcome.attempt;
  const mechanism = venue.parts.real.agent(agent.id)?.state.shape?.mechanism;
  const rest =
    mechanism &&
    Object.fromEntries(
      mechanism.tree.joints
        .filter(({ motion }) => motion !== "none")
        .map(({ name }) => [name, mechanism.positions[name] ?? 0]),
    );
  return {
    ...request,
    ...placement,
    hand,
    support,
    grasps: grasp && [{ position: grasp.position, orientation: grasp.orientation }],
    taking: taking?.pose && { hand: taking.hand, ...placementOf(targetAt(taking.pose)) },
    rest: rest && { ...rest, ...request.rest },
    near: stages.flatMap(({ name, joints }) =>
      joints && ["ENGAGE", "CARRY", "LOWER"].includes(name) ? [joints] : [],
    ),
    ranked: 1,
  };
}
