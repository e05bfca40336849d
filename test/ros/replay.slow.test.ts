import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { ROOT } from "../support/needs.js";
import { CLI, deixis, run } from "../support/processes.js";
import { box, expectError, folderWith, person, TABLE } from "../support/worlds.js";
import { bag, START } from "./bags.js";
import { CUBE, mappedWorld, near } from "./linked.js";
import { messagesOf, OPTICAL } from "./messages.js";
import { Rosbridge } from "./rosbridge.js";

const ros = messagesOf(2);
const tf = (seconds, ...transforms) => [
  seconds,
  "/tf",
  "tf2_msgs/TFMessage",
  ros.tf(START + seconds, ...transforms),
];
const statics = (seconds, ...transforms) => [
  seconds,
  "/tf_static",
  "tf2_msgs/TFMessage",
  ros.tf(0, ...transforms),
];

const BIN = { id: "bin", shape: { container: [0.4, 0.4, 0.4] }, position: [2, 0, 0.2] };
const KITCHEN = { bodies: [TABLE, BIN], ros: { frames: { mug: { frame: "mug", shape: CUBE } } } };

/** For 4 s at 100 Hz. The mug is on the table, from 1 s in the air, and from 2 s in the bin. */
const TIDYING = [
  statics(0, ["map", "camera", [0, 0, 2]]),
  ...Array.from({ length: 401 }, (_, count) =>
    tf(count / 100, ["camera", "mug", count < 100 ? [0, 0, -1.2] : count < 200 ? [1, 0, 0] : [2, 0, -1.945]]),
  ),
];
const STORY = ["0 + isOnTopOf table", "1 - isOnTopOf table", "2 + isIn bin"];

const saved = (bytes) => join(folderWith({ "run.mcap": bytes }), "run.mcap");

async function replayed(file, manifest = KITCHEN, options = {}) {
  const mapped = await mappedWorld(manifest);
  const story = [];
  let seconds = 0;
  mapped.world.knowledge.onChange({ subject: "mug" }, ({ added, removed }) => {
    for (const [sign, facts] of [
      ["-", removed],
      ["+", added],
    ])
      for (const { predicate, object } of facts)
        if (/^(isOnTopOf table|isIn bin)$/.test(`${predicate} ${object}`))
          story.push(`${Number(seconds.toFixed(1))} ${sign} ${predicate} ${object}`);
  });
  const onProgress = (progress) => (seconds = progress.seconds);
  return { ...mapped, story, result: await mapped.world.ros.replay({ file, onProgress, ...options }) };
}

test.each([
  ["plain chunks", {}],
  ["zstd", { compression: "zstd" }],
  ["lz4", { compression: "lz4" }],
  ["no chunks", { useChunks: false }],
  ["no chunk index", { compression: "zstd", useChunkIndex: false }],
  ["no message index", { useMessageIndex: false }],
  ["no channels in its summary", { repeatChannels: false, repeatSchemas: false }],
])("a recording with %s tells the same story", async (_, options) => {
  const { story, result, notices } = await replayed(saved(await bag(TIDYING, options)));
  expect([story, result, notices]).toEqual([STORY, { seconds: 4, share: 1, messages: 402 }, []]);
});

test("an index puts the messages in order, and a bag's parts are read by their numbers", async () => {
  expect((await replayed(saved(await bag(TIDYING.toReversed())))).story).toEqual(STORY);
  const [first, second] = [await bag(TIDYING.slice(0, 150)), await bag(TIDYING.slice(150))];
  const folder = folderWith({
    "run_9.mcap": first,
    "run_10.mcap": second,
    "metadata.yaml": "",
    "._run_9.mcap": "",
  });
  expect((await replayed(folder)).story).toEqual(STORY);
});

test("a recording that is cut short anywhere is read as far as it goes", async () => {
  const whole = await bag(TIDYING, { compression: "zstd" });
  const counts = [];
  for (const share of [0.002, 0.2, 0.5]) {
    const { result, story, notices } = await replayed(saved(whole.subarray(0, share * whole.length)));
    expect(story).toEqual(STORY.slice(0, story.length));
    expect(notices[0]).toMatch(/run.mcap: the recording is cut short/);
    counts.push(result.messages);
  }
  expect([counts[0], counts[1] > 0, counts[2] > counts[1]]).toEqual([0, true, true]);
  expect((await replayed(saved(whole.subarray(0, -3)))).story).toEqual(STORY);
});

test("a file that cannot be replayed says why", async () => {
  const damaged = await bag(TIDYING);
  damaged[damaged.indexOf("mug", damaged.length / 2)] ^= 1;
  for (const [bytes, message] of [
    ["", /run.mcap: the file is empty/],
    ["hello", /not an MCAP file/],
    ["SQLite format 3\0", /ros2 bag convert/],
    ["#ROSBAG V2.0\n", /ROS 1 bag/],
    [damaged, /cannot be read: Incorrect chunk CRC/],
    [await bag(TIDYING, { compression: "bz2" }), /Unsupported compression bz2/],
  ])
    await expectError(() => replayed(saved(bytes)), "BAD_INPUT", message);
  await expectError(() => replayed(folderWith()), "BAD_INPUT", /no .mcap file/);
  await expectError(() => replayed(join(folderWith(), "none.mcap")), "NOT_FOUND", /no such file/);
  await expectError(() => replayed(saved(damaged), KITCHEN, { speed: 0 }), "BAD_INPUT", /speed/);
});

test("a message or a topic that cannot be decoded is skipped", async () => {
  const broken = [0.5, "/tf", "tf2_msgs/TFMessage", Uint8Array.of(0, 1, 0, 0, 255, 255, 255, 127)];
  const { story, notices } = await replayed(
    saved(await bag([...TIDYING, broken, tf(3, ["camera", "mug", [NaN, 0, 0]])])),
  );
  expect([story, notices]).toEqual([
    STORY,
    [expect.stringMatching(/does not fit/), expect.stringMatching(/not a finite/)],
  ]);
  const foreign = await replayed(saved(await bag(TIDYING, { encoding: "protobuf" })));
  expect(foreign.notices[0]).toMatch(/Skipped the topic "\/tf_static": it is "protobuf"/);
});

test("the speed sets the pace and leaves the facts alone, and a long pause is skipped", async () => {
  const file = saved(await bag(TIDYING));
  const start = Date.now();
  expect((await replayed(file, KITCHEN, { speed: 4 })).story).toEqual(STORY);
  expect(Date.now() - start).toBeGreaterThan(990);
  const late = saved(await bag([TIDYING[0], tf(1e6, ["camera", "mug", [0, 0, -1.2]])]));
  expect((await replayed(late, KITCHEN, { speed: 1000 })).story).toEqual(["1000000 + isOnTopOf table"]);
});

test("a second recording is not taken to be older than the first", async () => {
  const { world, body } = await replayed(
    saved(await bag([...TIDYING, tf(50, ["camera", "mug", [1, 1, 1]])])),
  );
  await world.ros.replay({ file: saved(await bag(TIDYING.slice(0, 5))) });
  expect(body("mug").position).toEqual(near([0, 0, 0.8]));
});

const VISIT = [
  [0, "/humans/persons/p1/body_id", "std_msgs/String", { data: "b1" }],
  statics(0, ["base_link", "camera_link", [0, 0, 1]], ["camera_link", "camera_optical", [0, 0, 0], OPTICAL]),
  statics(0, ["map", "shelf", [4, 0, 1]], ["island", "lagoon", [0, 0, 0]]),
  [0, "/image", "sensor_msgs/CompressedImage", { header: ros.header(), format: "png", data: [1] }],
  [0.1, "/humans/persons/tracked", "hri_msgs/IdsList", ros.ids("p1")],
  tf(0.2, ["map", "odom", [0, 0, 0]], ["odom", "base_link", [1, 0, 0]], ["base_link", "wheel", [0, 0, 0]]),
  tf(0.2, ["camera_optical", "tag36h11:5", [0, 0, 2]], ["map", "body_b1", [5, 0, 0.9], Math.PI]),
  [0.5, "/seen", "vision_msgs/Detection3DArray", ros.detections("map", 0, { label: "cup", at: [4, 0, 1.1] })],
];

test("a recording alone gives its frames, a world.yaml to start from, and the facts", async () => {
  const file = saved(await bag(VISIT));
  const inspected = await deixis(["replay", file, "--inspect"]);
  expect(inspected.stdout).toContain("#   /image (sensor_msgs/CompressedImage)");
  expect(inspected.stdout).toContain("#     odom\n#       base_link\n#         camera_link (static)");
  expect(parse(inspected.stdout).ros).toEqual({
    fixedFrame: "map",
    frames: {
      robot: "base_link",
      shelf: { frame: "shelf", shape: CUBE },
      tag36h11_5: { frame: "tag36h11:5", shape: CUBE },
    },
    detections: ["/seen"],
    people: true,
  });

  const guessed = await deixis(["replay", file]);
  expect(guessed.stdout).toMatch(/^ +0\.50 \+ cup_1 isOnTopOf shelf$/m);
  expect(guessed.stdout).toMatch(/^ +0\.2\d \+ robot isFacing person_p1$/m);
  expect(guessed.stderr).toMatch(/Frames:[\s\S]*Bodies at the end: 5/);
  const world = folderWith({ "world.yaml": inspected.stdout });
  expect((await deixis(["replay", file, "--world", world])).stdout).toBe(guessed.stdout);

  const believed = await deixis(["replay", file, "--agent", "person_p1", "--json"]);
  const changes = believed.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(changes[0].added).toContainEqual(
    expect.objectContaining({ subject: "shelf", predicate: "isVisibleBy" }),
  );
  expect(changes.at(-1).added).toContainEqual(expect.objectContaining({ subject: "cup_1", object: "shelf" }));
});

test("a world without a ros section has its bodies follow the frames of their names", async () => {
  const plain = await mappedWorld({
    bodies: [TABLE, box("mug", CUBE.box, [9, 9, 9]), person("bob", [3, 3, 0])],
  });
  const file = saved(await bag([...TIDYING.slice(0, 9), tf(0.1, ["map", "bob", [1, 0, 1.7]])]));
  await plain.world.ros.replay({ file, mapping: (await plain.world.ros.inspect({ file })).mapping });
  expect([plain.world.has("mug isOnTopOf table"), plain.body("bob").position]).toEqual([
    true,
    near([1, 0, 0]),
  ]);
});

test("the command connects to nothing, and fails on a recording that has nothing for it", async () => {
  const bridge = await Rosbridge.start(2);
  const world = folderWith({
    "world.yaml": stringify({ ...KITCHEN, ros: { ...KITCHEN.ros, url: bridge.url, version: 2 } }),
  });
  const played = await deixis(["replay", saved(await bag(TIDYING)), "--world", world, "--speed", "50"]);
  expect([played.code, bridge.operations]).toEqual([0, []]);
  expect(played.stdout).toMatch(/^ +2\.00 \+ mug isIn bin$/m);
  expect(played.stderr).toBe(
    `Replayed 4.0 s. Messages: 402. Changes: ${played.stdout.trim().split("\n").length}. Bodies at the end: 3.\n`,
  );
  const empty = await deixis(["replay", saved(await bag([VISIT[3]])), "--world", world]);
  expect([empty.code, empty.stderr]).toEqual([1, expect.stringMatching(/no message that the mapping uses/)]);
});

test("on a terminal it draws a bar, and wipes it at the end", async () => {
  const terminal = "data:text/javascript,process.stderr.isTTY = true";
  const file = saved(await bag(TIDYING));
  const { stderr } = await run(process.execPath, ["--import", terminal, CLI, "replay", file, "--speed", "4"]);
  const shares = [...stderr.matchAll(/[█░]{30} +(\d+)% {2}[\d.]+ s/g)].map(([, share]) => Number(share));
  expect([shares[0], shares.at(-1) > 0, shares]).toEqual([
    0,
    true,
    shares.toSorted((one, other) => one - other),
  ]);
  expect(stderr.split("\r\x1b[K").at(-1)).toMatch(/^Replayed/);
});

test("the manual shows the example's world.yaml, and each of its other ros sections opens", async () => {
  const page = readFileSync(join(ROOT, "docs/ros.md"), "utf8");
  const [whole, ...others] = [...page.matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text]) => text);
  expect(readFileSync(join(ROOT, "examples/ros/world.yaml"), "utf8")).toContain(whole);
  expect(others).not.toEqual([]);
  for (const text of others) expect((await mappedWorld(parse(text))).world.ros.isMapped).toBe(true);
});
