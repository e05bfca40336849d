import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../support/needs.js";
import { deixis, startServer } from "../support/processes.js";
import { expectError, folderWith, openWorld, sentences, TABLE } from "../support/worlds.js";
import { actionServer } from "./action-server.js";
import { CUBE, linked, mappedWorld, VERSIONS } from "./linked.js";
import { Rosbridge } from "./rosbridge.js";
import { pause, soon } from "./waiting.js";

const EXAMPLE = join(ROOT, "examples/ros");
const frames = { mug: { frame: "mug", shape: CUBE } };

describe.each(VERSIONS)("ROS %i", (version) => {
  test("malformed messages are dropped, each with one warning, and the link goes on", async () => {
    const { ros, notices, isAt, isTold, connections } = await linked(version, {
      frames,
      people: true,
      clock: "clock",
    });
    const topics = ["/tf", "/clock", "/humans/persons/tracked", "close", "error", "__proto__", 5, undefined];
    const values = [null, 5, "text", [], {}, { transforms: [null, 1, {}], clock: {}, ids: ["a/b"] }];
    const junk = [
      ...["", "{", "null", "[]", "{}", '{"op": 5}', '{"op": "unheard_of"}', Buffer.from([0xff, 0])],
      ...["fragment", "png", "action_result", "action_feedback", "status"].map((op) =>
        JSON.stringify({ op }),
      ),
      JSON.stringify({ op: "service_response", id: "/tf" }),
      JSON.stringify({ op: "status", level: "error", msg: "out of\nmemory" }),
      ...topics.flatMap((topic) => values.map((msg) => JSON.stringify({ op: "publish", topic, msg }))),
    ];
    for (const data of [...junk, ...junk]) ros.sendRaw(data);

    const msg = { ...ros.tf(1, ["map", "mug", [1, 2, 3]]), note: 'NaN "NaN', covariance: "?" };
    const text = JSON.stringify({ op: "publish", topic: "/tf", msg }).replace('"?"', "[NaN, -Infinity]");
    for (const [num, data] of [text.slice(0, 50), text.slice(50)].entries())
      ros.sendRaw(
        JSON.stringify({ op: "fragment", id: "f", data, num, total: 2 }).replace("[NaN, -Infinity]", "[]"),
      );
    await isAt("mug", [1, 2, 3]);
    ros.sendRaw(text.replace('"x":1', '"x":4'));
    await isAt("mug", [4, 2, 3]);
    await isTold(/malformed message/);
    await isTold(/on \/tf, which is no tf2_msgs\/TFMessage/);
    await isTold(/rosbridge says: "out of\\nmemory"/);
    expect([connections(), new Set(notices).size]).toEqual([1, notices.length]);
  });

  test("fact changes are published, and those made while the bridge is away come as one", async () => {
    const facts = [
      { topic: "/facts", predicates: "likes" },
      { topic: "/bob", agent: "bob" },
    ];
    const { ros, world, isTold } = await linked(version, { facts }, { agents: [{ id: "bob" }] });
    const changes = (topic) =>
      ros
        .messagesOn(topic)
        .map(({ data }) => JSON.parse(data))
        .map(({ added, removed }) => [sentences(added), sentences(removed)]);
    world.add("anne likes tea", "anne owns pot");
    await soon(() => expect(changes("/facts")).toEqual([[["anne likes tea"], []]]));
    await ros.stop();
    await isTold(/^Lost/);
    world.add("anne likes milk", "anne likes jam");
    world.remove("anne likes tea", "anne likes jam");
    await ros.start();
    await soon(() => expect(changes("/facts")[1]).toEqual([["anne likes milk"], ["anne likes tea"]]));
    world.agents.tell({ hearer: "bob", facts: [{ subject: "anne", predicate: "owns", object: "pot" }] });
    await soon(() => expect(changes("/bob")).toEqual([[["anne owns pot"], []]]));
  });
});

test("it waits for a bridge that starts late, with growing pauses, and subscribes again after a restart", async () => {
  const ros = await Rosbridge.start(2);
  const attempts = [];
  await ros.stop();
  await ros.start({ verifyClient: () => attempts.push(Date.now()) > 3 });
  const { world, isAt, isTold } = await mappedWorld({ ros: { url: ros.url, version: 2, frames } });
  world.ros.connect();
  await isTold(/Cannot reach rosbridge at 127.0.0.1/);
  ros.latch("/tf_static", ros.tf(0, ["map", "mug", [1, 0, 0]]));
  await isAt("mug", [1, 0, 0]);
  expect(attempts[3] - attempts[2]).toBeGreaterThan(900);
  await ros.stop();
  ros.latched = [];
  ros.latch("/tf_static", ros.tf(0, ["map", "mug", [2, 0, 0]]));
  await ros.start();
  await isAt("mug", [2, 0, 0]);
});

test("a connection that has gone silent is given up, and an idle one is not", async () => {
  const { ros, robot, notices, isTold } = await linked(
    2,
    { speech: "/say", answerWithin: 0.4 },
    { isSupervised: true },
  );
  await pause(1);
  expect(notices).toHaveLength(1);
  for (const { socket } of ros.clients) socket.pause();
  const command = robot.send("say", {}, { utterance: "Anyone?" });
  await isTold(/^Lost/);
  expect(robot.isConnected()).toBe(false);
  await command.ends("FAILED", /not confirmed|not known/);
});

test("each robot has its own link, and one that only perceives takes no commands", async () => {
  const [one, other] = [await Rosbridge.start(1), await Rosbridge.start(2)];
  const { world, isAt, connections } = await mappedWorld({
    agents: [{ id: "helper", kind: "ROBOT" }],
    ros: [
      { url: one.url, version: 1, warmUp: 0, frames: { robot: "base" } },
      { url: other.url, version: 2, warmUp: 0, robot: "helper", frames: { helper: "base" }, speech: "/say" },
    ],
  });
  const onCommand = vi.spyOn(world.executions, "onCommand");
  one.latch("/tf_static", one.tf(0, ["map", "base", [1, 0, 0]]));
  other.latch("/tf_static", other.tf(0, ["map", "base", [2, 0, 0]]));
  world.ros.connect();
  await Promise.all([isAt("robot", [1, 0, 0]), isAt("helper", [2, 0, 0])]);
  await soon(() => expect(connections()).toBe(2));
  expect(onCommand.mock.calls.map(([{ robot }]) => robot)).toEqual(["helper"]);
});

test("the example world runs a plan on a robot, waits for its bridge, and stops it when the server stops", async () => {
  const ros = await Rosbridge.start(2);
  const navigation = actionServer(ros, "/navigate_to_pose");
  ros.services.set("/lamp", () => ({ success: true, message: "" }));
  const drive = (x) => ros.publish("/tf", ros.tf(Date.now() / 1000, ["map", "base_footprint", [x, 0, 0]]));
  await ros.stop();
  const { ask, child, exited } = await startServer(EXAMPLE, "--ros", ros.url);
  const { tryQuery } = parse(readFileSync(join(EXAMPLE, "world.yaml"), "utf8"));
  const execute = async () =>
    (await ask(`mutation { execute(plan: "${(await ask(tryQuery)).plan.id}") { id status } }`)).execute;
  const isInArea = (truth) =>
    soon(async () =>
      expect(
        await ask('{ holds(fact: { subject: "robot", predicate: "isInArea", object: "by_the_table" }) }'),
      ).toEqual({ holds: truth }),
    );

  const { id, status } = await execute();
  expect(status).toBe("WAITING_FOR_ROBOT");
  await ros.start();
  await soon(() => expect(navigation.goals).toHaveLength(1));
  drive(navigation.goals[0].message.pose.pose.position.x);
  await isInArea("TRUE");
  navigation.goals[0].end("succeeded");
  await soon(async () =>
    expect((await ask(`{ execution(id: "${id}") { status } }`)).execution.status).toBe("SUCCEEDED"),
  );
  expect(ros.messagesOn("/say")).toEqual([{ data: "Follow me." }, { data: "Here is the table." }]);
  expect([ros.messagesOn("/look_at")[0].point, ros.errors]).toEqual([{ x: 3, y: 0, z: 0.375 }, []]);

  drive(0);
  await isInArea("UNKNOWN");
  await execute();
  await soon(() => expect(navigation.goals).toHaveLength(2));
  child.kill("SIGTERM");
  expect([await exited, navigation.goals[1].state]).toEqual([[0, null], "cancelled"]);
});

test("nothing connects but a server that is neither simulating nor told not to", async () => {
  const ros = await Rosbridge.start(2);
  let connections = 0;
  ros.server.on("connection", () => connections++);
  const folder = folderWith({
    "world.yaml": `ros: { url: "${ros.url}", version: 2, speech: /say }`,
    "demo.ts": "export default () => new Promise((resolve) => setTimeout(resolve, 200));",
  });
  await openWorld("", { folder });
  await startServer(folder, "--simulate");
  await startServer(folder, "--no-ros");
  for (const args of [
    ["query", "?x a Robot", "--world", folder],
    ["demo", folder],
  ])
    expect((await deixis(args)).code).toBe(0);
  expect(connections).toBe(0);
  await startServer(folder);
  await soon(() => expect(connections).toBe(1));
});

test.each([
  [{ url: "localhost:9090", version: 2 }, /line 2, column 8: ros.url must be the address of rosbridge/],
  [{ url: "ws://localhost:9090" }, /ros.version must be given with a url/],
  [{ frame: {} }, /Unrecognized key: "frame"/],
  [{ frames: { mug: "mug" } }, /frames.mug: there is no body mug/],
  [{ frames: { mug: { frame: "mug", shape: { box: [1] } } } }, /ros.frames.mug.shape.box needs 3 numbers/],
  [{ frames: { table: { frame: "t", shape: CUBE } } }, /table is listed under bodies/],
  [{ frames: { table: { frame: "t", head: "h" } } }, /only an agent has a head/],
  [{ joints: { table: "/joints" } }, /table must be a body whose shape is a URDF/],
  [{ detections: { topic: "/seen", classes: { cup: "my cup" } } }, /detections: "my cup" is not a term/],
  [{ actions: { go: { type: "a/B" } } }, /ros.actions.go needs one of the keys action, service and topic/],
  [{ actions: { go: { action: "/go" } } }, /ros.actions.go.type must be a ROS type/],
  [
    { actions: { go: { service: "/go", request: { a: ["$x.psoe"] } } } },
    /request.a.0 has \$x.psoe, but a parameter has only/,
  ],
  [{ actions: { go: { service: "/go", request: "text" } } }, /must be a map of the message's fields/],
  [{ speech: "my topic" }, /must be a ROS name/],
  [[{}, {}], /a different robot for each/],
  [{ robot: "bob" }, /bob is not a robot/],
])("a slip in the ros section is found when the world opens: %j", async (ros, message) => {
  await expectError(
    () => mappedWorld({ ros, bodies: [TABLE], agents: [{ id: "bob" }] }),
    "BAD_INPUT",
    message,
  );
});

test("an action that no domain has is a warning", async () => {
  const ros = { actions: { goto: { service: "/go" } } };
  const { world } = await mappedWorld({ ros, domains: [join(EXAMPLE, "domain.ts")] });
  expect(world.warnings).toEqual(["ros.actions: no domain has an action goto. Did you mean go_to?"]);
});
