import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { pythonWith, testNeeding } from "../support/needs.js";
import { freePort } from "../support/ports.js";
import { box, folderWith } from "../support/worlds.js";
import { CUBE, mappedWorld } from "./linked.js";
import { supervise } from "./supervise.js";
import { soon } from "./waiting.js";

const MODULES = "rosmaster, rosservice, actionlib, tf2_msgs, move_base_msgs, std_srvs, websockets";
const PYTHON = pythonWith(MODULES);
const rosTest = testNeeding("ros", PYTHON, `no Python has all of ${MODULES}`);

/** A real master on loopback. `start` runs Python beside it, until the test ends. */
async function rosSystem() {
  const port = await freePort();
  const env = {
    ...process.env,
    ROS_MASTER_URI: `http://127.0.0.1:${port}`,
    ROS_IP: "127.0.0.1",
    ROS_HOME: folderWith(),
  };
  const start = (...args) => {
    const child = spawn(PYTHON, args, { env, cwd: join(import.meta.dirname, "roscore") });
    const [exited, lines] = [once(child, "exit"), []];
    const stop = () => child.kill("SIGKILL") && exited;
    child.stdout.on("data", (text) => lines.push(...String(text).trim().split("\n")));
    child.stderr.resume();
    onTestFinished(stop);
    return { lines, stop };
  };
  start("-c", "import rosmaster; rosmaster.rosmaster_main()", "--core", "-p", String(port));
  return start;
}

rosTest(
  "a real ROS 1 master and actionlib server are driven through a restart of the bridge",
  async () => {
    const [start, port] = [await rosSystem(), await freePort()];
    const node = start("robot.py");
    await vi.waitUntil(() => node.lines.includes("ready"), 30_000);
    const relay = start("relay.py", String(port));
    const go = {
      action: "/move_base",
      type: "move_base_msgs/MoveBaseAction",
      goal: { target_pose: "$place.poseStamped" },
      progress: { field: "base_position.pose.position.x", to: 10 },
    };
    const { world, isAt, connections } = await mappedWorld({
      bodies: [
        box("far", CUBE.box, [10, 0, 0]),
        box("home", CUBE.box, [0, 0, 0]),
        box("wall", CUBE.box, [-1, 0, 0]),
      ],
      ros: {
        url: `ws://127.0.0.1:${port}`,
        version: 1,
        frames: { robot: "base_footprint" },
        speech: "/say",
        actions: { go, lamp: { service: "/lamp", request: { data: "$on" } } },
      },
    });
    const robot = supervise(world);
    const outward = robot.send("go", { place: "far" }, { utterance: "Off we go." });
    world.ros.connect();
    await vi.waitUntil(() => outward.reports().some(({ progress }) => progress > 0.05), 30_000);
    await relay.stop();
    start("relay.py", String(port));
    await vi.waitUntil(() => connections() === 2 && outward.outcomes().length > 0, 30_000);
    await outward.ends("SUCCEEDED");
    await isAt("robot", [10, 0, 0]);

    const homeward = robot.send("go", { place: "home" });
    await soon(() => expect(homeward.reports()).not.toEqual([]));
    homeward.cancel();
    await homeward.ends("CANCELLED");
    await robot.send("go", { place: "wall" }).ends("FAILED", /aborted the goal: there is a wall/);
    await robot.send("lamp", { on: "true" }).ends("SUCCEEDED");
    await robot.send("lamp", { on: "false" }).ends("FAILED", /it is stuck/);
    const asked = node.lines.filter((line) => /^(say|goal) /.test(line));
    expect(asked.sort()).toEqual(
      ["goal -1", "goal 0", "goal 10", "say Off we go."].map((line) => expect.stringContaining(line)),
    );
  },
  120_000,
);
