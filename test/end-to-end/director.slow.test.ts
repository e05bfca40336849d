import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { ROOT } from "../support/needs.js";
import { deixis, startServer } from "../support/processes.js";
import { folderWith } from "../support/worlds.js";

const spoken = (output) =>
  [...output.matchAll(/^ {2}(Robot|Bob): +(.*)$/gm)].map(([, speaker, text]) => `${speaker}: ${text}`);

test("the demo plays both roles", async () => {
  const { code, stdout } = await deixis(["demo"]);
  expect([code, ...spoken(stdout)]).toEqual([
    0,
    "Robot: Please remove the blue block.",
    "Robot: Please remove the block with the triangle.",
    "Robot: Please remove the block with a blue border and a blue circle.",
    "Bob: Please take the smallest block.",
    "Bob: Now take the block with a circle.",
    "Robot: Do you mean the block with a blue circle or the block with a green circle?",
    "Bob: The one with the green circle.",
  ]);
  expect([...stdout.matchAll(/(Bob|robot) puts (\w+)/g)].map(([, who, block]) => `${who} ${block}`)).toEqual([
    "Bob block_1",
    "Bob block_3",
    "Bob block_4",
    "robot block_6",
    "robot block_8",
  ]);
  expect(stdout).toMatch(/block_7 fits better, but Bob cannot see it/);
});

test("turning a compartment round changes the sentences", async () => {
  const folder = folderWith();
  cpSync(join(ROOT, "examples/director"), folder, { recursive: true });
  const manifest = join(folder, "world.yaml");
  writeFileSync(
    manifest,
    readFileSync(manifest, "utf8").replace("id: compartment_2,", "id: compartment_2, yaw: 3.1416,"),
  );
  const { stdout } = await deixis(["demo", folder]);
  expect(stdout).toMatch(/Bob can see 7/);
  expect(spoken(stdout).slice(0, 2)).toEqual([
    "Robot: Please remove the green block with a triangle.",
    "Robot: Please remove the blue block with a circle.",
  ]);
});

test("an outside program is the director's robot, and reports the person by poses alone", async () => {
  const { ask, subscribe } = await startServer("examples/director");
  const { plan } = await ask(`mutation {
    plan(domain: "director", human: "bob", robotTasks: [{ name: "clear_blocks", arguments: ["bin", "block_3", "block_1"] }]) { id status cost }
  }`);
  expect(plan).toMatchObject({ status: "SOLVED", cost: 2 + 2 + 3 + 2 });
  const { execute } = await ask("mutation($plan: ID!) { execute(plan: $plan) { id status } }", {
    plan: plan.id,
  });
  expect(execute.status).toBe("WAITING_FOR_ROBOT");
  const progress = await subscribe(
    `subscription { executionChanged(id: "${execute.id}") { status done { name } } }`,
  );
  const robot = await subscribe('subscription { robotCommands(robot: "robot") { id name utterance } }');
  const move = (...upsert) =>
    ask("mutation($upsert: [BodyInput!]) { updateScene(upsert: $upsert) { cursor } }", { upsert });
  const status = async () => (await ask(`{ execution(id: "${execute.id}") { status } }`)).execution.status;

  /** The robot speaks, and the person works out which block is meant from the words alone. */
  async function listen() {
    const { id, utterance } = await robot.next();
    await ask("mutation($id: ID!) { reportCommand(id: $id, status: SUCCEEDED) { id } }", { id });
    const { understand } = await ask(
      'query($text: String!) { understand(text: $text, speaker: "bob") { candidates } }',
      { text: utterance },
    );
    return [utterance, ...understand.candidates];
  }

  expect(await listen()).toEqual(["Please remove the blue block.", "block_1"]);
  await move({ id: "block_1", position: [0.4, -0.2, 1.2] }, { id: "bob", leftHand: [0.45, -0.2, 1.2] });
  expect(await status()).toBe("WAITING_FOR_HUMAN");
  await move({ id: "block_1", position: [0.1, 0.72, 0.945] }, { id: "bob", leftHand: null });

  // This time perception misses the hand, and only finds the block in the bin.
  expect(await listen()).toEqual(["Please remove the block with the triangle.", "block_3"]);
  await move({ id: "block_3", position: [-0.1, 0.72, 0.945] });

  await vi.waitUntil(() => progress.events.at(-1).status === "SUCCEEDED");
  const actions = progress.events
    .at(-1)
    .done.map(({ name }) => name)
    .filter((name) => name !== "WAIT");
  const round = ["tell_human_to_clear_block", "pick_block", "place_block"];
  expect([actions, robot.events.length]).toEqual([[...round, ...round], 2]);
});
