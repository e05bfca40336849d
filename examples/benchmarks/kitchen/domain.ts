// One graph takes one thing a stage further. Washing and cooking move nothing: they are facts.
import { type Act, andOr, Domain, type GraphContext } from "deixis";
import { beAt, carry, isAt, put } from "../moves.js";

const kitchen = new Domain("kitchen");

const SEATS: Record<string, number[]> = {
  cabbage_1: [0.98, -1.55, 0.81],
  glass_1: [0.98, -1.42, 0.81],
  cabbage_2: [0.98, -1.18, 0.81],
  glass_2: [0.98, -1.05, 0.81],
};

const next = (context: GraphContext) =>
  Object.keys(SEATS).find((thing) => !isAt(context, thing, SEATS[thing])) ?? "";

function stageOf(context: GraphContext) {
  const is = (predicate: string, object: string) => context.beliefs.holds(next(context), predicate, object);
  if (!is("hasBeen", "washed")) return "dirty";
  return is("isA", "Cabbage") && !is("hasBeen", "cooked") ? "raw" : "ready";
}

function bringTo(context: GraphContext, machine: string): Act[] {
  const [x, y] = context.positionOf(machine);
  return isAt(context, next(context), [x, y, 0.81])
    ? []
    : carry(context, next(context), machine, [x, y, 0.81]);
}

const treat =
  (name: string, machine: string, state: string) =>
  (context: GraphContext): Act[] => [
    ...bringTo(context, machine),
    { name, by: "robot", arguments: [next(context)], effects: { add: [[next(context), "hasBeen", state]] } },
  ];

kitchen.graph("prepareMeal", [], ({ beliefs, positionOf }) => {
  const homes = beliefs.subjects("isA", "Radish").map((radish) => ({ radish, home: positionOf(radish) }));
  const strays = (context: GraphContext) => homes.filter(({ radish, home }) => !isAt(context, radish, home));
  const isDue = (stage: string) => (context: GraphContext) =>
    next(context) !== "" && stageOf(context) === stage;

  return andOr({
    name: "kitchen",
    nodes: ["observed", "uncovered", "advanced"],
    root: "advanced",
    arcs: {
      wash: {
        from: ["observed"],
        to: "advanced",
        when: isDue("dirty"),
        actions: treat("wash", "dishwasher", "washed"),
      },
      cook: {
        from: ["observed"],
        to: "advanced",
        when: isDue("raw"),
        actions: treat("cook", "microwave", "cooked"),
      },
      serve: {
        from: ["observed"],
        to: "advanced",
        when: isDue("ready"),
        actions: (context) => carry(context, next(context), "table", SEATS[next(context)]),
      },
      // This way is dearer, and so is taken only when the thing cannot be picked up where it stands.
      parkRadishes: {
        from: ["observed"],
        to: "uncovered",
        when: isDue("dirty"),
        actions(context) {
          const [, y] = context.positionOf(next(context));
          const parkings = homes
            .filter(({ radish, home }) => Math.abs(home[1] - y) < 0.1 && isAt(context, radish, home))
            .map(({ radish, home: [x, across, z] }) =>
              put(radish, "shelf", [x - 0.09, y + 2.4 * (across - y), z]),
            );
          return [...beAt(context, "shelf"), ...parkings];
        },
      },
      washUncovered: { from: ["uncovered"], to: "advanced", actions: treat("wash", "dishwasher", "washed") },
      // It costs nothing, so it comes before anything else.
      restoreRadishes: {
        from: ["observed"],
        to: "advanced",
        cost: 0,
        when: (context) => strays(context).length > 0 && !isDue("dirty")(context),
        actions: (context) => [
          ...beAt(context, "shelf"),
          ...strays(context).map(({ radish, home }) => put(radish, "shelf", home)),
        ],
      },
    },
    until: (context) => !next(context) && strays(context).length === 0,
  });
});

export default kitchen;
