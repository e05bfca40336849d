import type { Matrix4 } from "three";
import { toQuaternion, toVector, transform } from "../../geometry/index.js";
import { rdf, type TermId, type Triple, textsOf, unfit } from "../../knowledge/index.js";
import { rounded } from "../../support/index.js";
import type { Venue } from "../venue.js";
import { targetAt } from "./hands/stroke.js";
import { numbersIn } from "./overrides.js";

// Facts such as `Can namedPose "grasp 0 0 0.02 0 0 0 1"`. A pose is in the frame of the thing's body, or else the world's.

const PROPERTY = "namedPose";
const DIGITS = 5;

/** The three poses with which a hand takes a thing, and the three of a thing as it is put on a support. */
export const TAKING = ["pregrasp", "grasp", "postgrasp"] as const;
export const PUTTING = ["preplace", "place", "postplace"] as const;

/** The thing's own, or else that of its nearest class which has one. The name of a pose may be empty. */
export function namedPose(venue: Venue, thing: TermId, name: string): Matrix4 | undefined {
  const { facts } = venue;
  for (const owner of [thing, classOf(venue, thing), ...facts.objects(thing, rdf.type)]) {
    const [text] = textsOf(facts, owner, PROPERTY)
      .filter((each) => nameIn(each) === name)
      .sort();
    if (text === undefined) continue;
    const numbers = numbersIn(text.trim().slice(name.length), 7, 4);
    if (!numbers) throw unfit(facts, owner, PROPERTY, 'a name and the numbers "x y z qx qy qz qw"', text);
    return transform(toVector(numbers), toQuaternion(numbers.slice(3)));
  }
  return undefined;
}

/** The same in the world. */
export function placedPose(venue: Venue, thing: TermId, name: string): Matrix4 | undefined {
  const [pose, body] = [namedPose(venue, thing, name), venue.scene.get(thing)];
  return body ? pose?.premultiply(body.matrix) : pose;
}

/** The change that gives the thing, and all others of its class, this pose in the place of any of its name. */
export function namingPose(
  venue: Venue,
  thing: TermId,
  name: string,
  pose: Matrix4,
): { added: Triple[]; removed: Triple[] } {
  const { facts, names } = venue;
  const { position, orientation } = targetAt(pose);
  const numbers = [...position.toArray(), ...orientation.toArray()].map((each) => rounded(each, DIGITS));
  const factOf = (owner: TermId, text: string): Triple => ({
    subject: names.format(owner),
    predicate: PROPERTY,
    object: JSON.stringify(text),
  });
  const text = [name, ...numbers].join(" ").trim();
  const kind = classOf(venue, thing);
  const removed = [...new Set([thing, kind])].flatMap((owner) =>
    textsOf(facts, owner, PROPERTY)
      .filter((each) => nameIn(each) === name && !(owner === kind && each === text))
      .map((each) => factOf(owner, each)),
  );
  return { added: [factOf(kind, text)], removed };
}

const nameIn = (text: string): string => /^\s*([^\s\d.+-]\S*)/.exec(text)?.[1] ?? "";

const classOf = ({ scene }: Venue, thing: TermId): TermId => scene.get(thing)?.state.type ?? thing;
