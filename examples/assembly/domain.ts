// A layered graph: each leg is an arc that stands for a graph of its own, in which robot and person can share the work.
import { type Act, andOr, Domain } from "deixis";

const assembly = new Domain("assembly");

const CORNERS = [
  [0.45, 0, 0.89],
  [0.45, 0.3, 0.89],
  [0.95, 0, 0.89],
  [0.95, 0.3, 0.89],
];

function connection(object: string, position: number[], person: string) {
  const connect = (by: string): Act[] => [
    {
      name: "connect",
      by,
      arguments: [object],
      manipulates: { action: "PLACE", object, support: "plate", position },
      says: by === person ? "Please put this leg on the table top." : undefined,
    },
  ];
  const setOut: Act = {
    name: "setOut",
    by: "robot",
    arguments: [object],
    manipulates: { action: "STACK", object, support: "mat" },
  };
  return andOr({
    name: "connection",
    nodes: ["inRack", "onMat", "connected"],
    root: "connected",
    arcs: {
      byRobot: { from: ["inRack"], to: "connected", actions: connect("robot") },
      setOut: { from: ["inRack"], to: "onMat", cost: 2, actions: [setOut] },
      fromMat: { from: ["onMat"], to: "connected", cost: 2, actions: connect(person) },
      byPerson: { from: ["inRack"], to: "connected", cost: 5, actions: connect(person) },
    },
  });
}

assembly.graph("assemble", ["person"], (_, person) => {
  const leg = (number: number) => connection(`leg_${number}`, CORNERS[number - 1], person);
  return andOr({
    name: "table",
    nodes: ["plate", "oneLeg", "twoLegs", "threeLegs", "assembled"],
    root: "assembled",
    arcs: {
      first: { from: ["plate"], to: "oneLeg", lower: leg(1) },
      second: { from: ["oneLeg"], to: "twoLegs", lower: leg(2) },
      third: { from: ["twoLegs"], to: "threeLegs", lower: leg(3) },
      fourth: { from: ["threeLegs"], to: "assembled", lower: leg(4) },
    },
  });
});

export default assembly;
