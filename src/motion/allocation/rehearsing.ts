import { z } from "zod";
import { type AgentBody, type JointPositions, yawOf } from "../../geometry/index.js";
import { sum, taken, validate } from "../../support/index.js";
import { armMotion, armMotionRequest } from "../arm/arm-motion.js";
import { heldBy, withJoints } from "../arm/hands.js";
import { jointsAt } from "../arm/trajectory.js";
import { displaced } from "../manipulation/actions/navigate.js";
import { alternativesOf } from "../manipulation/alternatives.js";
import { armsOf, Limb } from "../manipulation/hands/limb.js";
import { targetAt } from "../manipulation/hands/stroke.js";
import { placedPose } from "../manipulation/named-poses.js";
import type { Outcome } from "../manipulation/outcome.js";
import { type ActionRequest, actionRequest, type CheckedRequest } from "../manipulation/request.js";
import { Trial } from "../manipulation/trial.js";
import { type pathRequest, planPath } from "../navigation/plan-path.js";
import type { Venue } from "../venue.js";

/** An action with one of those who are able to do it. */
export const candidateSchema = z.strictObject({
  /** Tells it from others with the same agent, such as that agent's other arm. */
  performer: z.string(),
  agent: z.string(),
  hand: z.string().optional(),
  /** Beside those of any motion. */
  seconds: z.number().min(0).optional(),
  manipulates: actionRequest.optional(),
  goesTo: z.strictObject({ thing: z.string(), pose: z.string().optional() }).optional(),
});

export type Candidate = z.input<typeof candidateSchema>;
export type CheckedCandidate = z.output<typeof candidateSchema>;

/** A planner's name, with the request that has it plan just this. */
export type Movement =
  | { readonly manipulate: { readonly actions: readonly ActionRequest[]; readonly seed: number } }
  | { readonly armMotion: z.input<typeof armMotionRequest> }
  | { readonly path: z.input<typeof pathRequest> };

/** One way in which a candidate would go. */
export interface Rendition {
  /** As it ends. */
  readonly venue: Venue;
  readonly outcome?: Outcome;
  readonly moves?: Movement;
  /** Infinity if it turns out to have no motion. The search for that is dear, and is made only now. */
  seconds(): number;
}

/** Of a hand that has no trajectory, in metres a second, and the least time for any stage. */
const HAND_SPEED = 0.5;
const LEAST_SECONDS = 0.4;
const SECONDS_WITHOUT_MOTION = 1;

interface Options {
  readonly seed: number;
  readonly branching: number;
  readonly rests: Readonly<Record<string, JointPositions>>;
}

/** Simulates candidates, and remembers why the first of them failed. */
export class Rehearser {
  private excuse: (() => string | undefined) | undefined;
  /** Whatever is to be done with a thing, it has to be picked up first. */
  private readonly unpickable = new Map<Venue, Set<string>>();
  private trials = 0;

  constructor(private readonly options: Options) {}

  get reason(): string {
    return this.excuse?.() ?? "No motion was found.";
  }

  *renditionsOf(venue: Venue, candidate: CheckedCandidate): Generator<Rendition> {
    const { hand, seconds, manipulates, goesTo } = candidate;
    const agent = venue.scene.agent(venue.names.parseResource(candidate.agent));
    const going = goesTo && agent && this.going(venue, agent, hand, goesTo);
    const renditions = manipulates ? this.manipulating(venue, manipulates) : going;
    if (!renditions) yield { venue, seconds: () => seconds ?? SECONDS_WITHOUT_MOTION };
    for (const each of renditions ?? []) yield { ...each, seconds: () => each.seconds() + (seconds ?? 0) };
  }

  private *manipulating(venue: Venue, request: CheckedRequest): Generator<Rendition> {
    const { agent, object, hand, approach, grasps, maxEffort } = request;
    const picking = JSON.stringify([agent, object, hand, approach, grasps, maxEffort]);
    if (this.unpickable.get(venue)?.has(picking)) return;
    const trial = new Trial(
      venue,
      { ...request, rest: request.rest ?? this.options.rests[agent] },
      this.options.seed + this.trials++,
    );
    let isPossible = false;
    for (const outcome of taken(alternativesOf(trial), this.options.branching)) {
      // The thing may already be in the other hand.
      if (hand !== undefined && (outcome.attempt.grip?.hand ?? hand) !== hand) break;
      isPossible = true;
      yield { venue: outcome.venue, outcome, seconds: () => this.timeOf(outcome) };
    }
    if (isPossible) return;
    this.excuse ??= () => trial.snags.reason;
    if (object !== undefined && trial.snags.isAboutPicking)
      this.unpickable.set(venue, new Set(this.unpickable.get(venue)).add(picking));
  }

  private timeOf(outcome: Outcome): number {
    const failure = outcome.lacksMotion();
    if (failure) {
      this.excuse ??= () => failure.reason;
      return Infinity;
    }
    const times = outcome.attempt.legs.map((leg) => {
      const { path, agent, from, to } = leg;
      if (path) return (path.length ?? 0) / (outcome.venue.traitsOf(agent).walkingSpeed || 1);
      const free = Math.max(LEAST_SECONDS, from && to ? from.distanceTo(to) / HAND_SPEED : 0);
      return outcome.trajectories.get(leg)?.duration ?? free;
    });
    return sum(times);
  }

  /** Undefined where no pose is known, or no such arm, so that the robot has to know what the name means. */
  private going(
    venue: Venue,
    agent: AgentBody,
    hand: string | undefined,
    { thing, pose: name }: NonNullable<Candidate["goesTo"]>,
  ): Iterable<Rendition> | undefined {
    const id = venue.names.parse(thing);
    const [pose, body] = [placedPose(venue, id, name ?? ""), venue.scene.get(id)];
    const who = venue.nameOf(agent);
    if (hand !== undefined) {
      if (!pose || armsOf(venue, agent).length === 0) return undefined;
      const { position, orientation } = targetAt(new Limb(venue, agent, hand).linkAt(pose));
      const target = { position: position.toArray(), orientation: orientation.toArray() };
      const ignoring = body && !body.anatomy && !heldBy(venue, agent).includes(body) ? [thing] : [];
      return this.reaching(venue, agent, { agent: who, hand, ...target, ignoring });
    }
    if (pose) {
      const { position, orientation } = targetAt(pose);
      return this.driving(venue, agent, [position.x, position.y, yawOf(orientation)]);
    }
    const request = { action: "NAVIGATE", agent: who, target: thing };
    return body && !name ? this.manipulating(venue, actionRequest.parse(request)) : undefined;
  }

  private *reaching(
    venue: Venue,
    robot: AgentBody,
    request: z.input<typeof armMotionRequest> & { hand: string },
  ): Generator<Rendition> {
    const { trajectory, failure } = armMotion(venue, validate(armMotionRequest, request));
    const end = trajectory?.points.at(-1);
    if (!trajectory || !end) this.excuse ??= () => failure?.reason;
    else {
      const moved = withJoints(venue, robot, request.hand, jointsAt(trajectory, end.positions));
      const after = venue.imagining(...moved).reassessed();
      yield { venue: after, moves: { armMotion: request }, seconds: () => trajectory.duration };
    }
  }

  private *driving(venue: Venue, agent: AgentBody, goal: [number, number, number]): Generator<Rendition> {
    const request = { agent: venue.nameOf(agent), goal };
    const { length = 0, failure } = planPath(venue, request);
    const speed = venue.traitsOf(agent).walkingSpeed;
    if (failure || (speed === 0 && length > 0))
      this.excuse ??= () => failure?.reason ?? `${request.agent} may not leave its place.`;
    else
      yield {
        venue: venue.imagining(...displaced(venue, agent, goal)).reassessed(),
        moves: { path: request },
        seconds: () => length / (speed || 1),
      };
  }
}
