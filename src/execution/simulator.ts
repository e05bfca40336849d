import { locationProperties, relocated, type View } from "../beliefs/index.js";
import { type AgentBody, type Body, type BodyInput, centredAt, heading, raised } from "../geometry/index.js";
import { core, type IdTriple, type Names, type Term } from "../knowledge/index.js";
import type { Step } from "../planning/index.js";
import { messageOf, type Unsubscribe } from "../support/index.js";
import type { Execution } from "./run.js";
import type { Supervisor } from "./supervisor.js";

/** What simulated agents may do to the world: look at it, and report poses as perception would. */
export interface Stage {
  readonly names: Names;
  truth(): View;
  move(bodies: BodyInput[]): Promise<unknown>;
}

/** Where a carried thing is held: this far ahead of the shoulder, and below it. */
const CARRYING = { ahead: 0.25, below: 0.25 };

/**
 * A robot and a person who act by moving bodies so that a step's effects come about. They tell the supervisor nothing
 * that perception could, so it has to learn what the person did from assessed facts.
 */
export class Simulator {
  constructor(
    private readonly stage: Stage,
    private readonly supervisor: Supervisor,
    /** Which of their options the person takes. */
    private readonly choose: (options: readonly Step[]) => Step,
  ) {}

  playRobot(robot: Term): Unsubscribe {
    const { supervisor } = this;
    return supervisor.links.to(robot).connect(({ id, execution, cancel }) => {
      const [step] = supervisor.get(execution).current;
      const outcome = cancel
        ? Promise.resolve("CANCELLED" as const)
        : this.enact(step).then(() => "SUCCEEDED" as const);
      outcome.then(
        (status) => supervisor.reportCommand({ id, status }),
        (error: unknown) => supervisor.reportCommand({ id, status: "FAILED", message: messageOf(error) }),
      );
    });
  }

  playPeople(): Unsubscribe {
    return this.supervisor.changes.subscribe((execution) => {
      if (execution.status === "WAITING_FOR_HUMAN")
        this.act(execution).catch(() => this.supervisor.cancel(execution.id));
    });
  }

  private async act({ current }: Execution): Promise<void> {
    const step = this.choose(current);
    if (!(await this.enact(step))) this.supervisor.reportAction(step.agent, step.name, step.arguments);
  }

  /** False if the step moves no body. */
  private async enact(step: Step): Promise<boolean> {
    const { names } = this.stage;
    const moves = step.added.flatMap((fact) => this.movesFor(names.parseTriple(fact), step));
    // Even words take a moment, in which others get to hear of them.
    await (moves.length > 0 ? this.stage.move(moves) : new Promise(setImmediate));
    return moves.length > 0;
  }

  private movesFor([subject, property, object]: IdTriple, step: Step): BodyInput[] {
    const { scene, knowledge } = this.stage.truth();
    const [holder, thing, other] = [scene.agent(subject), scene.get(subject), scene.get(object)];
    if (holder && other && property === core.isHolding) return this.pickUp(holder, other);
    if (!thing || !other || !locationProperties(knowledge.facts).has(property)) return [];
    const actor = this.stage.names.parse(step.agent);
    const release = knowledge.facts.has(actor, core.isHolding, subject)
      ? [{ id: step.agent, rightHand: null }]
      : [];
    return [this.poseOf(relocated(knowledge.facts, scene, thing, property, other)), ...release];
  }

  private pickUp({ id, anatomy: { stance } }: AgentBody, thing: Body): BodyInput[] {
    const shoulder = stance.shoulders[stance.shoulders.length - 1];
    const hand = raised(shoulder, -CARRYING.below).addScaledVector(heading(stance.yaw), CARRYING.ahead);
    return [
      this.poseOf(centredAt(thing, hand)),
      { id: this.stage.names.format(id), rightHand: hand.toArray() },
    ];
  }

  private poseOf({ id, state }: Body): BodyInput {
    return { id: this.stage.names.format(id), position: state.position.toArray() };
  }
}
