// Symbolic-geometric planning: each action names a geometric one, and the search backtracks over the ways to do that.
import { Domain } from "deixis";

const books = new Domain("books", { firstPlan: true });
const { team } = books;

const pick = team.action("pick", ["agent", "thing"], {
  manipulates: (_, _agent, object) => ({ action: "PICK", object }),
});

const place = team.action("place", ["agent", "thing", "support"], {
  manipulates: (_, _agent, object, support) => ({ action: "PLACE", object, support }),
});

// The constraints keep one book from being put in the way of another, which spares the search much backtracking.
const placeFor = team.action("placeFor", ["agent", "thing", "support", "person"], {
  manipulates: ({ beliefs }, _agent, object, support, recipient) => ({
    action: "PLACE_REACHABLE",
    object,
    support,
    recipient,
    constraints: beliefs
      .match(["?thing", "isOnTopOf", support], ["?thing", "isReachableBy", recipient])
      .map(({ thing }) => [thing, "isReachableBy", recipient]),
  }),
});

const clearAway = team
  .task("clearAway", ["thing", "support"])
  .methods("by anyone", ({ team, beliefs }, thing, support) =>
    team.flatMap((agent) =>
      beliefs
        .subjects("isReachableBy", agent)
        .filter((other) => other !== support && other !== thing)
        .map((other) => [pick(agent, thing), place(agent, thing, other)]),
    ),
  );

team
  .task("present", ["support", "person", "...things"])
  .methods("clearing first, if need be", ({ self, motion }, support, person, ...things) => {
    const directly = things.flatMap((thing) => [pick(self, thing), placeFor(self, thing, support, person)]);
    // A quick geometric request orders the two ways. It rules out neither, since the things may fit where their box does not.
    const { blockers } = motion.roomFor({ objects: things, support });
    return blockers.length === 0
      ? [directly]
      : [[...blockers.map((thing) => clearAway(thing, support)), ...directly], directly];
  });

export default books;
