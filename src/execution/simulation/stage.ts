import { locationProperties, relocated, type View } from "../../beliefs/index.js";
import {
  type AgentBody,
  type Body,
  type BodyInput,
  centredAt,
  collides,
  heading,
  raised,
} from "../../geometry/index.js";
import { core, type IdTriple, type Names, type Term, type Triple } from "../../knowledge/index.js";
import { carryingPoint } from "../../motion/index.js";
import type { Step } from "../../planning/index.js";
import type { Signal } from "../../support/index.js";
import type { Execution } from "../execution.js";

/** What simulated agents may do to the world: look at it, and report poses as perception would. */
export interface Stage {
  readonly names: Names;
  truth(): View;
  move(bodies: BodyInput[]): Promise<unknown>;
  /** Whether its people leave the choice among several options to someone else. */
  isSteered(execution: Execution): boolean;
  /** Steps that people are told to take. */
  readonly choices: Signal<{ readonly execution: Execution; readonly step: Step }>;
}

const OVER_A_TABLE = 0.25;
/** Out of reach of whatever they were doing, in metres. */
const WALKING_AWAY = 5;

/** Moves bodies so that a step's effects come about. False if the step moves none. */
export async function enact(stage: Stage, { script, manipulation, agent = "" }: Step): Promise<boolean> {
  if (manipulation) {
    for (const { bodies } of manipulation.stages) await stage.move([...bodies]);
    return script !== undefined && script.news.added.length + script.news.removed.length > 0;
  }
  const moves = (script?.news.added ?? []).flatMap((fact) => movesFor(stage, stage.names.parseTriple(fact)));
  const isLetGo = ({ subject, predicate }: Triple): boolean =>
    subject === agent && stage.names.parsePredicate(predicate) === core.isHolding;
  if (script?.news.removed.some(isLetGo) && stage.truth().scene.agent(stage.names.parse(agent)))
    moves.push({ id: agent, rightHand: null });
  // Even words take a moment, in which others get to hear of them.
  await (moves.length > 0 ? stage.move(moves) : new Promise(setImmediate));
  return moves.length > 0;
}

export async function walkAway(stage: Stage, person: Term): Promise<void> {
  const body = stage.truth().scene.agent(stage.names.parse(person));
  if (!body) return;
  const position = body.state.position
    .clone()
    .addScaledVector(heading(body.anatomy.stance.yaw), -WALKING_AWAY);
  await stage.move([{ id: person, position: position.toArray(), rightHand: null }]);
}

function movesFor(stage: Stage, [subject, property, object]: IdTriple): BodyInput[] {
  const { scene, knowledge } = stage.truth();
  const [holder, thing, other] = [scene.agent(subject), scene.get(subject), scene.get(object)];
  if (holder && other && property === core.isHolding) return pickUp(stage, holder, other);
  if (!thing || !other || !locationProperties(knowledge.facts).has(property)) return [];
  return [poseOf(stage, relocated(knowledge.facts, scene, thing, property, other))];
}

export function pickUp(stage: Stage, agent: AgentBody, thing: Body): BodyInput[] {
  // Someone who sits at a table holds it above that.
  const [usual, above] = [0, OVER_A_TABLE].map((height) => raised(carryingPoint(agent, "rightHand"), height));
  const hand = collides(stage.truth().scene, centredAt(thing, raised(usual, -OVER_A_TABLE / 5)))
    ? above
    : usual;
  return [
    poseOf(stage, centredAt(thing, hand)),
    { id: stage.names.format(agent.id), rightHand: hand.toArray() },
  ];
}

function poseOf({ names }: Stage, { id, state }: Body): BodyInput {
  return { id: names.format(id), position: state.position.toArray() };
}
