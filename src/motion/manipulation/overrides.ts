import { type Matrix4, type Quaternion, Vector3 } from "three";
import { type Body, toQuaternion, toVector, transform } from "../../geometry/index.js";
import { rdf, textsOf, unfit } from "../../knowledge/index.js";
import type { Venue } from "../venue.js";

// Facts about a thing or its classes that take the place of what its shape suggests. Each is in the thing's own frame.

export function statedGrasps(venue: Venue, thing: Body): Matrix4[] {
  return numbersOf(venue, thing, "graspPose", ["x", "y", "z", "qx", "qy", "qz", "qw"], 4).map((numbers) =>
    transform(toVector(numbers), toQuaternion(numbers.slice(3))),
  );
}

export function statedOrientations(venue: Venue, thing: Body): Quaternion[] {
  return numbersOf(venue, thing, "stableOrientation", ["qx", "qy", "qz", "qw"], 4).map(toQuaternion);
}

export function frontOf(venue: Venue, thing: Body): Vector3 | undefined {
  const [numbers] = numbersOf(venue, thing, "frontDirection", ["x", "y", "z"], 3);
  return numbers && new Vector3().fromArray(numbers).normalize();
}

function numbersOf(
  { facts }: Venue,
  { id }: Body,
  property: string,
  names: readonly string[],
  significant: number,
): number[][] {
  const owner = [id, ...facts.objects(id, rdf.type)].find(
    (each) => textsOf(facts, each, property).length > 0,
  );
  if (owner === undefined) return [];
  return textsOf(facts, owner, property)
    .sort()
    .map((text) => {
      const numbers = numbersIn(text, names.length, significant);
      if (!numbers) throw unfit(facts, owner, property, `the numbers "${names.join(" ")}"`, text);
      return numbers;
    });
}

/** The last `significant` numbers give a direction or a rotation, so they cannot all be 0. */
export function numbersIn(text: string, count: number, significant: number): number[] | undefined {
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const areFit = numbers.length === count && numbers.every(Number.isFinite);
  return areFit && numbers.slice(-significant).some(Boolean) ? numbers : undefined;
}
