// One graph takes one green block across. Each arc looks at how things stand, so a new graph can take up a failed one.
import { type Act, type ArcSpecification, andOr, Domain, type GraphContext } from "deixis";
import { carry, isAt } from "../moves.js";

const domain = new Domain("non-monotonic");

domain.graph("carryAcross", [], ({ positionOf, beliefs }) => {
  const columns = beliefs
    .subjects("isA", "Green")
    .sort()
    .map((green) => {
      const [red, blue] = ["red", "blue"].map((colour) => green.replace("green", colour));
      const homes = { green: positionOf(green), red: positionOf(red), blue: positionOf(blue) };
      return { green, red, blue, homes, spot: [homes.green[0], homes.blue[1], homes.green[2]] };
    });
  type Column = (typeof columns)[number];
  const unfinished = (context: GraphContext) =>
    columns.find(
      ({ green, red, blue, homes, spot }) =>
        !isAt(context, green, spot) || !isAt(context, red, homes.red) || !isAt(context, blue, homes.blue),
    );

  /** `waysOf` gives false where there is nothing to do. */
  const step = <const Node extends string>(
    from: Node,
    to: Node,
    waysOf: (context: GraphContext, column: Column) => Act[][] | false,
  ): ArcSpecification<Node> => ({
    from: [from],
    to,
    firstOf: (context) => waysOf(context, unfinished(context) as Column) || [[]],
  });

  /** Simulation decides whether it goes to the left or to the right. */
  const parking = (context: GraphContext, block: string, table: string, [x, y, z]: number[]) =>
    [0.1, -0.1].map((side) => carry(context, block, table, [x - 0.08, y + side, z]));

  return andOr({
    name: "non-monotonic",
    nodes: [
      "observed",
      "redParked",
      "greenParked",
      "redBack",
      "across",
      "blueParked",
      "greenPlaced",
      "blueBack",
    ],
    root: "blueBack",
    arcs: {
      parkRed: step(
        "observed",
        "redParked",
        (context, { green, red, homes }) =>
          isAt(context, green, homes.green) &&
          isAt(context, red, homes.red) &&
          parking(context, red, "left_table", homes.red),
      ),
      parkGreen: step(
        "redParked",
        "greenParked",
        (context, { green, homes }) =>
          isAt(context, green, homes.green) && parking(context, green, "left_table", homes.red),
      ),
      restoreRed: step(
        "greenParked",
        "redBack",
        (context, { red, homes }) =>
          !isAt(context, red, homes.red) && [carry(context, red, "left_table", homes.red)],
      ),
      takeAcross: step(
        "redBack",
        "across",
        (context, { green, homes }) =>
          !context.beliefs.holds(green, "isOnTopOf", "right_table") &&
          parking(context, green, "right_table", homes.blue),
      ),
      parkBlue: step(
        "across",
        "blueParked",
        (context, { green, blue, homes, spot }) =>
          !isAt(context, green, spot) &&
          isAt(context, blue, homes.blue) &&
          parking(context, blue, "right_table", homes.blue),
      ),
      placeGreen: step(
        "blueParked",
        "greenPlaced",
        (context, { green, spot }) =>
          !isAt(context, green, spot) && [carry(context, green, "right_table", spot)],
      ),
      restoreBlue: step("greenPlaced", "blueBack", (context, { blue, homes }) => [
        carry(context, blue, "right_table", homes.blue),
      ]),
    },
    until: (context) => !unfinished(context),
  });
});

export default domain;
