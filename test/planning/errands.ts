// A domain with one small task for each thing that a search or a supervisor has to cope with.
import { Domain, WAIT } from "deixis";

const errands = new Domain("errands");
const { robot, human } = errands;

const answer = human.action("answer", ["mug"], {
  cost: 2,
  effects: ({ self }, mug) => ({ add: [[mug, "belongsTo", self]] }),
});
const reply = human
  .task("reply", [])
  .methods("any mug", ({ beliefs }) => beliefs.subjects("a", "Mug").map((mug) => [answer(mug)]));
const complain = human.action("complain", ["mug"], {
  cost: 10,
  effects: (_, mug) => ({ add: [[mug, "a", "Wrong"]] }),
});
const check = human
  .task("check", ["mug"])
  .method("agree", () => [])
  .method(
    "object",
    ({ beliefs }, mug) =>
      beliefs.subjects("a", "Mug").length - beliefs.subjects("a", "Wrong").length > 1 && [complain(mug)],
  );
human.trigger(
  "check the mug",
  ({ beliefs, self }, { name, arguments: [mug] }) =>
    name === "pick" && !beliefs.holds(mug, "belongsTo", self) && [check(mug)],
);

const ask = robot.action("ask", [], {
  says: () => "Which mug is yours?",
  effects: () => ({ requests: [reply()] }),
});
const pick = robot.action("pick", ["mug"], {
  when: ({ beliefs }, mug) => !beliefs.holds(mug, "a", "Wrong"),
  effects: ({ self }, mug) => ({ add: [[self, "isHolding", mug]] }),
});
const drop = robot.action("drop", ["mug"], {
  effects: ({ self }, mug) => ({ remove: [[self, "isHolding", mug]] }),
});
const go = robot.action("go", [], { when: ({ beliefs }) => !beliefs.holds("door", "a", "Locked") });
const getMug = robot.task("getMug", []);
getMug
  .method("ask", ({ beliefs, human }) => {
    const [mug] = beliefs.subjects("belongsTo", human);
    return mug ? [pick(mug)] : beliefs.subjects("a", "Wrong").length === 0 && [ask(), getMug()];
  })
  .methods("try", ({ beliefs, human }) =>
    beliefs.subjects("belongsTo", human).length > 0
      ? []
      : beliefs.subjects("a", "Mug").map((mug) => [pick(mug)]),
  );
robot.trigger("try another", (_, { name, arguments: [mug] }) => name === "complain" && [drop(mug), getMug()]);
robot.task("fetchMug", []).method("in order", () => [getMug(), go()]);

const unlock = robot.action("unlock", [], {
  cost: 50,
  effects: () => ({ remove: [["door", "a", "Locked"]] }),
});
const lock = human.action("lock", [], { effects: () => ({ add: [["door", "a", "Locked"]] }) });
human
  .task("potter", [])
  .method("lock up", () => [lock()])
  .method("do nothing", () => []);
robot.task("leave", []).method("just go", () => [WAIT, go()]);
robot
  .task("leaveSafely", [])
  .method("just go", () => [WAIT, go()])
  .method("unlock first", () => [WAIT, unlock(), go()]);

const waitForEver = robot.task("waitForEver", []);
waitForEver.method("wait", () => [WAIT, waitForEver()]);
const regress = robot.task("regress", []);
regress.method("recur first", () => [regress(), go()]);
const count = robot.action("count", ["n"], { effects: (_, n) => ({ add: [["counter", "reads", n]] }) });
const explode = robot.task("explode", ["n"]);
explode.methods("branch", (_, n) =>
  Number(n) > 2 ** 40 ? [] : [0, 1].map((bit) => [count(n), explode(String(2 * Number(n) + bit))]),
);
robot.task("crash", []).method("throw", () => JSON.parse("{"));
robot.task("spin", []).method("loop", () => {
  for (;;);
});

export default errands;
