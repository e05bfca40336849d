// One graph moves one disk. Where no arm reaches both pegs, the cheaper arc fails in simulation, and the disk changes hands.
import { type Act, andOr, Domain, type GraphContext } from "deixis";

const hanoi = new Domain("hanoi");

/** The next move of the standard recursion, from any legal position. The disks are numbered from the smallest. */
function nextMove({ beliefs }: GraphContext, goal: string): { disk: string; onto: string } | undefined {
  const pegs = beliefs.subjects("isA", "Peg");
  const pileOn = (base: string): string[] => [base, ...beliefs.subjects("isOnTopOf", base).flatMap(pileOn)];
  const move = ([disk, ...smaller]: string[], to: string): ReturnType<typeof nextMove> => {
    if (disk === undefined) return undefined;
    const from = pegs.find((peg) => pileOn(peg).includes(disk));
    if (from === to) return move(smaller, to);
    const spare = pegs.find((peg) => peg !== from && peg !== to) as string;
    return (from && move(smaller, spare)) || { disk, onto: pileOn(to).at(-1) as string };
  };
  return move(beliefs.subjects("isA", "Disk").sort().reverse(), goal);
}

hanoi.graph("moveTower", ["peg"], (_, goal) => {
  const moving = (changesHands: boolean) => (context: GraphContext) => {
    const { disk: object = "", onto: support = "" } = nextMove(context, goal) ?? {};
    const pass: Act = {
      name: "changeHands",
      by: "robot",
      arguments: [object],
      manipulates: { action: "HAND_OVER", object, recipient: "robot" },
    };
    const stack: Act = {
      name: "stack",
      by: "robot",
      arguments: [object, support],
      manipulates: { action: "STACK", object, support },
    };
    return changesHands ? [pass, stack] : [stack];
  };
  return andOr({
    name: "hanoi",
    nodes: ["observed", "diskMoved"],
    root: "diskMoved",
    arcs: {
      withOneHand: { from: ["observed"], to: "diskMoved", actions: moving(false) },
      withBothHands: { from: ["observed"], to: "diskMoved", cost: 3, actions: moving(true) },
    },
    until: (context) => !nextMove(context, goal),
  });
});

export default hanoi;
