import { Matrix4, Quaternion, Vector3 } from "three";
import type {
  AgentBody,
  Body,
  Joint,
  JointPositions,
  KinematicTree,
  Mechanism,
} from "../../geometry/index.js";
import { core, type Term } from "../../knowledge/index.js";
import { badInput, minBy, notFound, obtain, unique } from "../../support/index.js";
import type { Venue } from "../venue.js";
import type { Load } from "./pieces.js";

/** What makers call the frame of a tool, most telling first. */
const TOOL_NAMES = [
  /tcp$/i,
  /(tool|grasp(ing)?)_?(frame|link|0)?$/i,
  /(^|_)(ee|end_?effector|hand)(_link)?$/i,
];
/** A body whose box is this near to a hand is in it. */
const IN_HAND = 0.1;

export function mechanismOf(venue: Venue, robot: AgentBody): Mechanism {
  const mechanism = robot.state.shape?.mechanism;
  if (!mechanism) throw badInput(`${venue.nameOf(robot)} has no joints. Give it a URDF as its shape.`);
  return mechanism;
}

/** The joints that move a link. For a mimic, that is its leader. */
export function jointsTo(tree: KinematicTree, link: string): Joint[] {
  return unique(tree.chainTo(link).map((joint) => leaderOf(tree, joint))).filter(isFree);
}

export function jointNamed(tree: KinematicTree, name: string): Joint {
  const joint = tree.joints.find((each) => each.name === name);
  if (joint) return joint;
  throw notFound(
    "joint",
    name,
    tree.joints.map((each) => each.name),
  );
}

export const isFree = ({ motion, mimic }: Joint): boolean => motion !== "none" && !mimic;

function leaderOf({ joints }: KinematicTree, joint: Joint): Joint {
  return (joint.motion !== "none" && joints.find(({ name }) => name === joint.mimic?.joint)) || joint;
}

/** Its `handLink` facts. Without them, the links that are named like tools, or else the ends of its longest chains. */
export function handsOf(venue: Venue, robot: AgentBody): readonly string[] {
  const { tree } = mechanismOf(venue, robot);
  const { handLinks } = venue.traitsOf(robot);
  const unknown = handLinks.find((link) => !tree.links.has(link));
  if (unknown !== undefined) throw notFound("hand link", unknown, tree.links.keys());
  if (handLinks.length > 0) return handLinks;
  return obtain(guessed, tree, likelyHands);
}

const guessed = new WeakMap<KinematicTree, readonly string[]>();

function likelyHands(tree: KinematicTree): readonly string[] {
  const links = [...tree.links.keys()];
  for (const pattern of TOOL_NAMES) {
    const named = links.filter((link) => pattern.test(link) && jointsTo(tree, link).length > 0);
    if (named.length > 0) return named;
  }
  const ends = links.filter((link) => !tree.joints.some(({ parent }) => parent === link));
  const lengths = ends.map((link) => jointsTo(tree, link).length);
  return ends.filter((_, index) => lengths[index] === Math.max(...lengths));
}

/** Where a link is in the world. */
export function linkFrame(robot: AgentBody, link: string): Matrix4 {
  const frames = robot.state.shape?.mechanism?.frames ?? new Map<string, Matrix4>();
  const frame = frames.get(link);
  if (!frame) throw notFound("link", link, frames.keys());
  return robot.matrix.clone().multiply(frame);
}

export const linkPoint = (robot: AgentBody, link: string): Vector3 =>
  new Vector3().setFromMatrixPosition(linkFrame(robot, link));

/** The hand that a body is in, if it is in one. */
export function handAround(robot: AgentBody, hands: readonly string[], body: Body): string | undefined {
  const gap = (link: string): number => body.hull.distanceTo(linkPoint(robot, link));
  return minBy(
    hands.filter((link) => gap(link) <= IN_HAND),
    gap,
  );
}

/** By default, what the robot is known to hold. */
export function heldBy(venue: Venue, robot: AgentBody, names?: readonly Term[]): Body[] {
  if (!names) return venue.carriedBy(robot).filter(({ id }) => venue.facts.has(robot.id, core.isHolding, id));
  return names.map((name) => {
    const body = venue.body(name);
    if (body.anatomy || body.isArea)
      throw badInput(`${name} is an ${body.isArea ? "area" : "agent"}, which cannot be held.`);
    return body;
  });
}

/** What the robot holds, with all that is in or on that. A body that is in none of its hands is imagined in `hand`. */
export function loadsOf(venue: Venue, robot: AgentBody, hand: string, held: readonly Body[]): Load[] {
  const hands = held.length > 0 ? unique([hand, ...handsOf(venue, robot)]) : [];
  return held.flatMap((body) => {
    const holder = handAround(robot, hands, body);
    const link = holder ?? hand;
    const shift = holder ? new Vector3() : linkPoint(robot, link).sub(body.centre);
    const toLink = linkFrame(robot, link).invert().multiply(new Matrix4().makeTranslation(shift));
    return venue
      .carriedBy(body)
      .map((each) => ({ body: each, link, grip: toLink.clone().multiply(each.matrix) }));
  });
}

/** A robot with its joints moved, and the things that it holds. What is in none of its hands counts as being in `hand`. */
export function withJoints(
  venue: Venue,
  robot: AgentBody,
  hand: string,
  joints: JointPositions,
  held = heldBy(venue, robot),
): [AgentBody, ...Body[]] {
  const there = robot.with({ shape: robot.state.shape?.withJoints(joints) }) as AgentBody;
  const loads = loadsOf(venue, robot, hand, held).map(({ body, link, grip }) => {
    const [position, orientation] = [new Vector3(), new Quaternion()];
    linkFrame(there, link).multiply(grip).decompose(position, orientation, new Vector3());
    return body.with({ position, orientation });
  });
  return [there, ...loads];
}
