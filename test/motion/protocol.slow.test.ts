import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/needs.js";
import { box, person } from "../support/worlds.js";
import { errands, soon } from "./errands.js";
import { apart, robotAt, room } from "./stage.js";

const BOB = person("bob", [5, 3, 0], Math.PI);
const [FACE, AWAY] = [
  [5, 3, expect.closeTo(1.63)],
  [5, 6, 1.5],
];
const mugAt = (position) => box("mug", [0.08, 0.08, 0.1], position, { type: "Mug" });
const holding = (x, y) => [robotAt(x, y, 0, { rightHand: [x + 0.3, y, 1] }), mugAt([x + 0.3, y, 1])];
const phases = (commands) =>
  commands.map(({ name, cancel }) => `${cancel ? "stop " : ""}${name.replace("handover_", "")}`);

/** The robot is already before Bob, and the test plays both. */
async function giving(protocol = {}, bob = BOB) {
  const played = await errands([...room(8, 6), bob, ...holding(1, 3)], "", { motion: { protocol } });
  const { world, connect, run, gets, report } = played;
  const [x, y, yaw] = world.plan
    .handover({ giver: "robot", receiver: "bob", object: "mug" })
    .giverPath.points.at(-1);
  const hand = [x + 0.3 * Math.cos(yaw), y + 0.3 * Math.sin(yaw), 1];
  await world.put(robotAt(x, y, yaw, { rightHand: hand }), mugAt(hand));
  connect();
  const gives = (phase, more = {}) => gets({ name: `handover_${phase}`, cancel: false, ...more });
  const does = async (phase) => {
    const command = await gives(phase);
    report("SUCCEEDED");
    return command;
  };
  const grasp = () => world.put({ id: "bob", rightHand: hand });
  const finish = async () => {
    await gives("release");
    await world.put({ id: "robot", rightHand: null });
    report("SUCCEEDED");
    await does("withdraw");
  };
  return { ...played, ...(await run("give bob mug")), gives, does, grasp, finish };
}

describe("the handover protocol", () => {
  test("the gaze goes from the receiver to the object and back, and the hand opens only once they hold it", async () => {
    const { does, grasp, finish, ended, commands } = await giving({ answerWithin: 60 });
    const [signal, reach, look] = [await does("signal"), await does("reach"), await does("look")];
    const { transferPoint, lookAt } = reach.parameters.motion;
    expect([signal.utterance, signal.parameters.motion.lookAt]).toEqual(["Bob, here you are.", FACE]);
    expect([lookAt, look.parameters.motion.lookAt]).toEqual([transferPoint, FACE]);
    expect(Math.abs(apart(transferPoint, [5, 3]) - 0.5)).toBeLessThan(0.15);
    expect(phases(commands)).toEqual(["signal", "reach", "look"]);
    await grasp();
    await finish();
    expect(await ended).toMatchObject({ status: "SUCCEEDED", incidents: [] });
  });

  test("an early grasp stops the reach and releases", async () => {
    const { does, gives, grasp, report, finish, ended, commands } = await giving({ gaze: "O" });
    await does("signal");
    await gives("reach");
    await grasp();
    await gives("reach", { cancel: true });
    report("CANCELLED");
    await finish();
    expect([(await ended).status, phases(commands)]).toEqual([
      "SUCCEEDED",
      ["signal", "reach", "stop reach", "release", "withdraw"],
    ]);
    expect(commands[0].parameters.motion.lookAt[2]).toBe(1);
  });

  test("distraction suspends the reach, and signalling begins again", async () => {
    const { world, does, gives, report, commands, ended } = await giving({
      answerWithin: 60,
      distractedAfter: 0.05,
    });
    await does("signal");
    await gives("reach");
    await world.put({ id: "bob", lookAt: AWAY });
    await gives("reach", { cancel: true });
    report("CANCELLED");
    await does("signal");
    await world.put({ id: "bob", lookAt: null });
    await gives("reach");
    expect(phases(commands)).toEqual(["signal", "reach", "stop reach", "signal", "reach"]);
    world.executions.stopAll();
    expect([(await ended).status, phases(commands).at(-1)]).toEqual(["CANCELLED", "stop reach"]);
  });

  test("after three unanswered signals it gives up for good, and has never reached out", async () => {
    const { report, commands, ended } = await giving({ answerWithin: 0.05 }, { ...BOB, lookAt: AWAY });
    for (const count of [1, 2, 3]) {
      await soon(() => expect(commands).toHaveLength(count));
      report("SUCCEEDED");
    }
    expect(await ended).toMatchObject({
      status: "FAILED",
      message: expect.stringMatching(/bob did not take mug after 3 signals/),
    });
    expect(phases(commands)).toEqual(["signal", "signal", "signal"]);
  });

  test("what is held out and not taken is taken back", async () => {
    const { does, ended, commands } = await giving({ answerWithin: 0.05, signals: 1 });
    for (const phase of ["signal", "reach", "look", "withdraw"]) await does(phase);
    expect([(await ended).status, commands.length]).toEqual(["FAILED", 4]);
  });
});

describe("with the simulator", () => {
  test.each([
    ["its default body", holding(1, 1), ""],
    [
      "a URDF",
      [robotAt(1, 1, 0, { shape: { urdf: "robot.urdf" } })],
      ':robot :isHolding :mug ; :eyeLink "eyes" .',
    ],
  ])("a robot with %s drives up and hands over", async (_, bodies, turtle) => {
    const { world, simulate, run, commands } = await errands([...room(8, 6), BOB, ...bodies], turtle, {
      assets: [join(ROOT, "examples/handover")],
    });
    const hand = world.scene
      .bodies()
      .find(({ id }) => id === "robot")
      .links()
      .find(({ name }) => name === "right_hand");
    if (hand) await world.put(mugAt(hand.position));
    simulate({ tempo: 50 });
    expect(await (await run("give bob mug")).ended).toMatchObject({ status: "SUCCEEDED", incidents: [] });
    expect(
      [...new Set(phases(commands))].filter((phase) => phase !== "look" && phase !== "stop reach"),
    ).toEqual(["approach", "signal", "reach", "release", "withdraw"]);
    expect(world.objects("mug", "isHeldBy")).toEqual(["bob"]);
  });

  test.each(["socialPath 5 2", "coNavigation 3 2", "lead bob 4 2"])("%s ends at its goal", async (task) => {
    const { world, simulate, run, commands } = await errands([
      ...room(8, 6),
      person("bob", [0.6, 2, 0]),
      robotAt(1.8, 2),
    ]);
    simulate();
    expect(await (await run(task)).ended).toMatchObject({ status: "SUCCEEDED", replans: 0 });
    const { position } = world.scene.bodies().find(({ id }) => id === "robot");
    expect(apart(position, task.split(" ").slice(-2).map(Number))).toBeLessThan(0.35);
    expect(commands.some(({ revision }) => revision > 0)).toBe(true);
    const said = commands.flatMap(({ utterance }) => utterance ?? []);
    expect(said).toEqual(task.startsWith("lead") ? ["Bob, please follow me.", "Bob, here we are."] : []);
  });
});
