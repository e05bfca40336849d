// What the benchmarks share. Their robot takes things from the side, and stands in front of a table to work at it.
import type { Act, GraphContext } from "deixis";

const FORWARDS = [0, 0, 0, 1];
/** From the middle of a table to where the robot stands. */
const STANDOFF = 0.52;

export function isAt({ positionOf }: GraphContext, thing: string, place: readonly number[]): boolean {
  return Math.hypot(...positionOf(thing).map((each, axis) => each - place[axis])) < 0.01;
}

export function goTo({ positionOf }: GraphContext, table: string): Act {
  const [x, y] = positionOf(table);
  return {
    name: "goTo",
    by: "robot",
    arguments: [table],
    manipulates: { action: "NAVIGATE", target: table, position: [x - STANDOFF, y, 0], orientation: FORWARDS },
  };
}

/** Nothing, if the robot is there already. */
export function beAt(context: GraphContext, table: string): Act[] {
  const going = goTo(context, table);
  return isAt(context, "robot", going.manipulates?.position ?? []) ? [] : [going];
}

export const pick = (object: string): Act => ({
  name: "pick",
  by: "robot",
  arguments: [object],
  manipulates: { action: "PICK", object, approach: "SIDE" },
});

/** It is picked up first, if it has not been. At a given position, it is put square with the table. */
export const put = (object: string, support: string, position?: readonly number[]): Act => ({
  name: "put",
  by: "robot",
  arguments: [object, support],
  manipulates: {
    action: "PLACE",
    object,
    support,
    position,
    orientation: position && FORWARDS,
    approach: "SIDE",
  },
});

/** From wherever it stands, or from the robot's hand. */
export function carry(
  context: GraphContext,
  object: string,
  table: string,
  position?: readonly number[],
): Act[] {
  const [from] = context.beliefs.objects(object, "isOnTopOf");
  if (from === undefined || from === table) return [...beAt(context, table), put(object, table, position)];
  return [...beAt(context, from), pick(object), goTo(context, table), put(object, table, position)];
}
