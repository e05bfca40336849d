// One graph moves one cube, with a grasp from above. Cubes pass between the arms only by way of the table.
import { type Act, andOr, Domain, type GraphContext } from "deixis";
import { isAt } from "../moves.js";

const blocks = new Domain("blocks");

const SPOTS = [0.41, 0.32].flatMap((x) => [0, -0.09, 0.09].map((y) => [x, y, 0.67]));
const HIGHEST_PILE = 2;

function survey(context: GraphContext) {
  const { beliefs } = context;
  const above = (base: string): string[] =>
    beliefs.subjects("isOnTopOf", base).flatMap((cube) => [cube, ...above(cube)]);
  const cubes = beliefs.subjects("isA", "Cube").sort();
  const tower = above("red_tray");
  const sorted = cubes.findIndex((cube, level) => tower[level] !== cube);
  const wanted = cubes[sorted];
  const held = cubes.find((cube) => beliefs.objects(cube, "isOnTopOf").length === 0);
  const piles = beliefs.subjects("isOnTopOf", "table").map((cube) => [cube, ...above(cube)]);
  const isOnTable = piles.flat().includes(wanted);
  // What has to go next, unless the wanted cube can go on the tower.
  const inTheWay =
    tower.slice(sorted).at(-1) ?? (wanted && above(wanted).at(-1)) ?? (isOnTable ? undefined : wanted);
  return { wanted, top: tower.at(-1) ?? "red_tray", inTheWay: held ?? inTheWay, piles };
}

const move = (object: string, support: string, position?: number[]): Act[] => [
  {
    name: "move",
    by: "robot",
    arguments: [object, support],
    manipulates: { action: position ? "PLACE" : "STACK", object, support, position, approach: "TOP" },
  },
];

blocks.graph("stackInOrder", [], () =>
  andOr({
    name: "blocks",
    nodes: ["observed", "cubeMoved"],
    root: "cubeMoved",
    arcs: {
      build: {
        from: ["observed"],
        to: "cubeMoved",
        firstOf(context) {
          const { wanted, top, inTheWay } = survey(context);
          return inTheWay ? [] : [move(wanted, top)];
        },
      },
      setAside: {
        from: ["observed"],
        to: "cubeMoved",
        cost: 2,
        firstOf(context) {
          const { inTheWay, piles, wanted } = survey(context);
          // With nothing in its way, the wanted cube is set aside only if it lies beyond the arm that builds.
          const cube = inTheWay ?? wanted;
          if (!cube) return [];
          const low = piles
            .filter((pile) => pile.length < HIGHEST_PILE && !pile.includes(cube))
            .map((pile) => pile[0]);
          const free = SPOTS.filter((spot) => !piles.some(([base]) => isAt(context, base, spot)));
          // A cube is in nobody's way on top of one that is wanted after it.
          const [later, sooner] = [true, false].map((isLater) =>
            low.filter((base) => base > cube === isLater && base !== wanted),
          );
          return [
            ...later.sort().map((base) => move(cube, base)),
            ...free.map((spot) => move(cube, "table", spot)),
            ...sooner
              .sort()
              .reverse()
              .map((base) => move(cube, base)),
          ];
        },
      },
    },
    until: (context) => survey(context).wanted === undefined,
  }),
);

export default blocks;
