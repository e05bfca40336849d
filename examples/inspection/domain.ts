// Two graphs that run side by side, joined by an entangled node. For comparison, the same two also run as the layers of one.
import { type Act, andOr, Domain, type GraphContext } from "deixis";

const inspection = new Domain("inspection");

const partsOn = ({ beliefs }: GraphContext, support: string) =>
  beliefs.subjects("isOnTopOf", support).filter((thing) => beliefs.holds(thing, "isA", "Part"));
const heldBy = ({ beliefs }: GraphContext, agent: string) => beliefs.objects(agent, "isHolding")[0];
const verdictOn = (context: GraphContext) =>
  context.beliefs.objects(heldBy(context, "robot") ?? "robot", "hasVerdict")[0];

const act = (name: string, by: string, manipulates: Act["manipulates"] & object): Act => ({
  name,
  by,
  arguments: [manipulates.object ?? manipulates.target ?? ""],
  manipulates,
});

const fetch = andOr({
  name: "fetch",
  nodes: ["ready", "fetched", "onTable"],
  root: "onTable",
  arcs: {
    fetchQuickest: {
      from: ["ready"],
      to: "fetched",
      quickestOf: (context) =>
        heldBy(context, "fetcher")
          ? [[]]
          : partsOn(context, "rack").map((object) => [
              act("goTo", "fetcher", { action: "NAVIGATE", target: object }),
              act("pick", "fetcher", { action: "PICK", object, approach: "SIDE" }),
            ]),
    },
    deliver: {
      from: ["fetched"],
      to: "onTable",
      actions(context) {
        const object = heldBy(context, "fetcher");
        // Each part has a place of its own, clear of the arm that may be taking another.
        const position = [0.58, 0.2 - 0.12 * Number(object.at(-1)), 0.84];
        return [
          act("handOver", "fetcher", {
            action: "HAND_OVER",
            object,
            recipient: "operator",
            recipientEffort: "WHOLE_BODY",
          }),
          act("putDown", "operator", { action: "PLACE", object, support: "table", position }),
        ];
      },
    },
  },
});

const putAway = (context: GraphContext, by: string, support: string) =>
  act("putAway", by, { action: "PLACE", object: heldBy(context, "robot"), support });
const passTo = (context: GraphContext, name: string, recipient: string) =>
  act(name, "robot", { action: "HAND_OVER", object: heldBy(context, "robot"), recipient });

const inspect = andOr({
  name: "inspect",
  nodes: ["newPart", "held", "inspected", "sorted"],
  root: "sorted",
  arcs: {
    grasp: {
      from: ["newPart"],
      to: "held",
      firstOf: (context) =>
        heldBy(context, "robot")
          ? [[]]
          : partsOn(context, "table").map((object) => [
              act("pick", "RightArm", { action: "PICK", object, approach: "SIDE" }),
            ]),
    },
    show: {
      from: ["held"],
      to: "inspected",
      actions: [{ name: "show", by: "RightArm", goesTo: { thing: "robot", pose: "inspection" } }],
    },
    reject: {
      from: ["inspected"],
      to: "sorted",
      when: (context) => verdictOn(context) === "faulty",
      actions: (context) => [putAway(context, "RightArm", "faulty_box")],
    },
    accept: {
      from: ["inspected"],
      to: "sorted",
      when: (context) => verdictOn(context) === "sound",
      actions: (context) => [
        passTo(context, "changeHands", "robot"),
        putAway(context, "LeftArm", "sound_box"),
      ],
    },
    giveBack: {
      from: ["inspected"],
      to: "sorted",
      when: (context) => verdictOn(context) === undefined,
      actions: (context) => [passTo(context, "handOver", "operator"), putAway(context, "operator", "stool")],
    },
  },
});

const until = (context: GraphContext) => partsOn(context, "rack").length === 0 && !heldBy(context, "fetcher");

inspection.graph("sideBySide", [], () => [
  { ...fetch, until },
  { ...inspect, entangled: { newPart: "fetch:onTable" } },
]);

/** A part has been delivered, and a failure has then made the network begin a new graph. */
const isWaiting = (context: GraphContext) =>
  partsOn(context, "table").length > 0 || !!heldBy(context, "robot");

inspection.graph("inTurn", [], () =>
  andOr({
    name: "inTurn",
    nodes: ["ready", "delivered", "sorted"],
    root: "sorted",
    arcs: {
      resume: { from: ["ready"], to: "delivered", cost: 0, when: isWaiting },
      first: { from: ["ready"], to: "delivered", lower: fetch },
      second: { from: ["delivered"], to: "sorted", lower: inspect },
    },
    until: (context) => until(context) && !isWaiting(context),
  }),
);

export default inspection;
