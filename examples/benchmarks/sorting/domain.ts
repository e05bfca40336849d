// One graph takes the nearest block to its table. If that fails in simulation, it shifts a red block that is in the way.
import { andOr, Domain, type GraphContext } from "deixis";
import { beAt, carry, put } from "../moves.js";

const sorting = new Domain("sorting");

const SOURCES = ["source_1", "source_2"];
const TABLES = { Blue: "left_table", Green: "right_table" };

/** From the source that has more of them. A block that is in the robot's hand comes first. */
function nextBlock({ beliefs, positionOf }: GraphContext) {
  const left = Object.entries(TABLES).flatMap(([colour, table]) =>
    beliefs
      .subjects("isA", colour)
      .map((block) => ({ block, table, source: beliefs.objects(block, "isOnTopOf")[0] }))
      .filter(({ source }) => source !== table),
  );
  const [first, second] = SOURCES.map((source) => left.filter((each) => each.source === source));
  const offset = ({ block, source }: (typeof left)[number]) =>
    Math.abs(positionOf(block)[1] - positionOf(source)[1]);
  const [nearest] = (second.length > first.length ? second : first).sort(
    (one, other) => offset(one) - offset(other),
  );
  return left.find(({ source }) => source === undefined) ?? nearest;
}

sorting.graph("sort", [], () =>
  andOr({
    name: "sorting",
    nodes: ["observed", "blockMoved"],
    root: "blockMoved",
    arcs: {
      sortBlock: {
        from: ["observed"],
        to: "blockMoved",
        actions(context) {
          const { block, table } = nextBlock(context);
          return carry(context, block, table);
        },
      },
      shiftRed: {
        from: ["observed"],
        to: "blockMoved",
        cost: 4,
        firstOf(context) {
          const { beliefs, positionOf } = context;
          const { block, source } = nextBlock(context);
          if (!source) return [];
          const [x, y, z] = positionOf(block);
          const others = beliefs.subjects("isOnTopOf", source);
          const gapTo = (thing: string, across: number) => Math.abs(positionOf(thing)[1] - across);
          const reds = others.filter(
            (red) => beliefs.holds(red, "isA", "Red") && positionOf(red)[0] < x - 0.01,
          );
          // In the back row, a red block is in nobody's way.
          const slots = [0, 1, 2, 3, 4, 5, 6, 7]
            .map((slot) => positionOf(source)[1] - 0.35 + 0.1 * slot)
            .filter((across) => others.every((thing) => gapTo(thing, across) > 0.05));
          return reds
            .sort((one, other) => gapTo(one, y) - gapTo(other, y))
            .flatMap((red) =>
              [...slots.map((across) => [x, across, z]), undefined].map((place) => [
                ...beAt(context, source),
                put(red, source, place),
              ]),
            );
        },
      },
    },
    until: (context) => !nextBlock(context),
  }),
);

export default sorting;
