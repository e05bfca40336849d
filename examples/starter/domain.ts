// What the robot can do, and what a person is expected to do.
import { Domain } from "deixis";

// With falseBeliefs, the planner has the robot speak up where a person would otherwise act on a mistake.
const home = new Domain("home", { falseBeliefs: true });
const { robot, human } = home;

const put = robot.action("put", ["thing", "place"], {
  when: ({ self, beliefs }, thing) => beliefs.holds(thing, "isReachableBy", self),
  effects: (_, thing, place) => ({ add: [[thing, "isIn", place]] }),
});

robot
  .task("putAway", ["thing", "place"])
  .method("unless it is there", ({ beliefs }, thing, place) =>
    beliefs.holds(thing, "isIn", place) ? [] : [put(thing, place)],
  );

const takeOut = human.action("takeOut", ["thing", "place"], {
  when: ({ beliefs }, thing, place) => beliefs.holds(thing, "isIn", place),
  effects: ({ self }, thing, place) => ({
    add: [[self, "isHolding", thing]],
    remove: [[thing, "isIn", place]],
  }),
});

// A person looks where they believe a thing to be.
human
  .task("fetch", ["thing"])
  .methods("from there", ({ beliefs }, thing) =>
    beliefs.objects(thing, "isIn").map((place) => [takeOut(thing, place)]),
  );

export default home;
