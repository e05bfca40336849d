import { Vector3 } from "three";
import { type Body, BoxRegion, HANDS, type Hand, horizontalDistance } from "../../geometry/index.js";
import { admit, minBy } from "../../support/index.js";
import { HAND_RADIUS } from "../arm/pieces.js";
import { strainOf } from "./arm-comfort.js";
import type { Receiver } from "./receiver.js";

/** Where an object could change hands. */
export interface TransferPoint {
  readonly point: Vector3;
  /** The receiver's. */
  readonly hand: Hand;
  readonly isAtHand: boolean;
}

/** A hand is held out when it is this share of the arm's length ahead of its shoulder, and this far from all things. */
const HELD_OUT = 0.45;
const FREE_AROUND = 0.08;

/** Every cell that the receiver can reach, cheapest first: Sisbot 2008, equations 4.11 to 4.14. */
export function transferPoints(receiver: Receiver): TransferPoint[] {
  const { venue, person, weights } = receiver;
  const { displacement, potential, offHand } = venue.settings.offer;
  const reaches = HANDS.flatMap((hand) => reachesOf(receiver, hand));
  const twisted = normalised(reaches.map((each) => each.displacement));
  const lifted = normalised(reaches.map((each) => each.potential));
  const { preferredHand } = venue.traitsOf(person);
  const ranked = reaches
    .map((reach, index) => {
      const penalty = reach.hand === preferredHand ? 0 : offHand;
      const discomfort = displacement * twisted[index] + potential * lifted[index] + penalty;
      const cost =
        weights.safety * receiver.danger(reach.point) +
        weights.visibility * receiver.obscurity(reach.point) +
        weights.comfort * discomfort;
      return { reach, cost, discomfort };
    })
    .sort((one, other) => one.cost - other.cost || one.discomfort - other.discomfort);
  // A cell that both arms reach goes to the easier.
  const seen = new Set<number>();
  return ranked
    .filter(({ reach }) => admit(seen, reach.cell))
    .map(({ reach: { point, hand } }) => ({ point, hand, isAtHand: false }));
}

function reachesOf(receiver: Receiver, hand: Hand) {
  const { stance, measures } = receiver.person.anatomy;
  const grid = receiver.gridAround(stance.shoulders, measures.armLength);
  const shoulder = receiver.own(shoulderOf(receiver, hand));
  const scratch = new Vector3();
  const reaches = [];
  for (let cell = 0; cell < grid.size; cell++) {
    const offset = grid.centre(cell, scratch).sub(shoulder);
    if (hand === "rightHand") offset.y *= -1;
    const strain = offset.x >= 0 && strainOf(offset, measures.armLength);
    if (strain) reaches.push({ ...strain, cell, hand, point: receiver.pointOf(grid, cell) });
  }
  return reaches;
}

function normalised(values: readonly number[]): number[] {
  const least = values.reduce((one, other) => Math.min(one, other), Infinity);
  const most = values.reduce((one, other) => Math.max(one, other), -Infinity);
  return values.map((value) => (value - least) / (most - least || 1));
}

function shoulderOf({ person }: Receiver, hand: Hand): Vector3 {
  const { shoulders } = person.anatomy.stance;
  return shoulders[HANDS.indexOf(hand)] ?? shoulders[0];
}

/** Just beyond the hand that the receiver holds out, if they hold one out. `giver` may be near it already. */
export function atOutstretchedHand(receiver: Receiver, object: Body, giver: Body): TransferPoint | undefined {
  const { venue, person } = receiver;
  const isFree = (hand: Vector3): boolean =>
    !venue.scene.some(
      BoxRegion.around(hand, FREE_AROUND),
      (body) =>
        !body.isArea &&
        ![person.id, object.id, giver.id].includes(body.id) &&
        body.distanceTo(hand) < FREE_AROUND,
    );
  const heldOut = HANDS.flatMap((hand) => {
    const [at, shoulder] = [person.anatomy[hand], shoulderOf(receiver, hand)];
    const isOut =
      at &&
      receiver.own(at).x > receiver.own(shoulder).x &&
      horizontalDistance(at, shoulder) >= HELD_OUT * person.anatomy.measures.armLength &&
      isFree(at);
    return isOut ? [{ hand, at, outwards: at.clone().sub(shoulder).setZ(0) }] : [];
  });
  const farthest = minBy(heldOut, ({ outwards }) => -outwards.length());
  if (!farthest) return undefined;
  const gap = HAND_RADIUS + venue.settings.arm.personalClearance + object.radius;
  return { point: farthest.outwards.setLength(gap).add(farthest.at), hand: farthest.hand, isAtHand: true };
}

/** Whether nothing hides the point from the receiver, or stands between it and their shoulder. */
export function isOpenTo(
  receiver: Receiver,
  { point, hand }: TransferPoint,
  moving: readonly Body[],
): boolean {
  const { venue, person } = receiver;
  const stays = ({ id }: Body): boolean => id !== person.id && !moving.some((body) => body.id === id);
  return (
    !venue.scene.obstacle(shoulderOf(receiver, hand), point, stays) &&
    !venue.scene.obstacle(person.anatomy.stance.eye, point, (body) => stays(body) && !body.state.transparent)
  );
}
