import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ERRANDS } from "../motion/errands.js";
import { REDIS, ROOT, redisTest } from "../support/needs.js";
import { freePort } from "../support/ports.js";
import { CLI, startServer } from "../support/processes.js";
import { expectError, folderWith, openWorld } from "../support/worlds.js";
import { branchesOf, openExample, task } from "./plans.js";

const COFFEE = join(ROOT, "examples/coffee");
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 20 });

async function started(file, args, readiness) {
  const child = spawn(file, args, { cwd: folderWith() });
  const exited = once(child, "exit");
  const kill = (signal = "SIGKILL") => child.kill(signal) && exited;
  onTestFinished(() => kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await until(() => output.includes(readiness));
  return { kill, output: () => output };
}

async function startRedis(port?) {
  const chosen = port ?? (await freePort());
  const flags = ["--bind", "127.0.0.1", "--port", String(chosen), "--save", "", "--requirepass", "sesame"];
  return {
    ...(await started(REDIS, flags, "Ready to accept")),
    port: chosen,
    url: `redis://:sesame@127.0.0.1:${chosen}`,
  };
}

const startWorker = (redis, ...args) =>
  started(process.execPath, [CLI, "worker", "--redis", redis.url, ...args], "Working on");

redisTest(
  "a worker plans from the server's present beliefs, and goes on after Redis has been restarted",
  async () => {
    const redis = await startRedis();
    await startWorker(redis, COFFEE);
    const [far, near] = [await openExample("coffee", { redis: redis.url }), await openExample("coffee")];
    const compare = async () => {
      const [there, here] = [await far.plan("makeCoffee"), await near.plan("makeCoffee")];
      expect([there.cost, branchesOf(there)]).toEqual([here.cost, branchesOf(here)]);
      return there;
    };
    expect((await compare()).cost).toBe(11.6);
    for (const { world } of [far, near]) world.add("kitchen contains coffee");
    expect((await compare()).cost).toBe(11.5);

    await redis.kill();
    await until(() => far.world.problems().length > 0);
    expect(far.world.problems()).toEqual([`Redis at 127.0.0.1:${redis.port} cannot be reached.`]);
    await startRedis(redis.port);
    const { id } = await compare();
    const { executions } = far.world;
    const disconnect = executions.onCommand({ robot: "robot" }, ({ id }) =>
      executions.reportCommand({ id, status: "FAILED" }),
    );
    const execution = executions.execute({ plan: id });
    disconnect();
    executions.simulate();
    expect(await executions.ended(execution)).toMatchObject({ status: "SUCCEEDED", replans: 1 });

    const read = (name) => readFileSync(join(ROOT, "examples/hddl", name), "utf8");
    expect(
      (await far.world.planner.planHddl({ domain: read("domain.hddl"), problem: read("problem.hddl") }))
        .status,
    ).toBe("SOLVED");
    await expectError(() => far.world.planner.planHddl({ domain: "(", problem: "" }), "BAD_INPUT", /line 1/);
  },
  180_000,
);

const SLOW = `
  import { existsSync } from "node:fs";
  import { Domain } from "deixis";
  const domain = new Domain("slow");
  const nod = domain.robot.action("nod", []);
  domain.robot.task("ponder", ["until"]).method("m", (_, file) => {
    while (!existsSync(JSON.parse(file))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return [nod()];
  });
  export default domain;`;

redisTest(
  "a search survives the death of its worker, and one that is cancelled frees its worker",
  async () => {
    const redis = await startRedis();
    const folder = folderWith({ "slow.js": SLOW });
    const flags = ["--domain", join(folder, "slow.js"), "--concurrency", "1"];
    const world = await openWorld("", { redis: redis.url, domains: [join(folder, "slow.js")] });
    const ponder = (file, id?) =>
      world.planner.plan({
        domain: "slow",
        id,
        timeout: 600,
        robotTasks: [{ name: "ponder", arguments: [JSON.stringify(join(folder, file))] }],
      });

    const doomed = await startWorker(redis, ...flags);
    const search = ponder("go");
    await until(() => doomed.output().includes("Searching"));
    const heir = await startWorker(redis, ...flags);
    await doomed.kill();
    await until(() => heir.output().includes("Searching"));
    writeFileSync(join(folder, "go"), "");
    expect((await search).status).toBe("SOLVED");

    const endless = ponder("never", "endless");
    await until(() => heir.output().match(/Searching/g).length === 2);
    world.planner.cancel({ id: "endless" });
    expect((await endless).status).toBe("CANCELLED");
    expect((await world.planner.plan({ domain: "slow", robotTasks: [task("nod")] })).status).toBe("SOLVED");
    expect(await heir.kill("SIGTERM")).toEqual([0, null]);
  },
  180_000,
);

redisTest(
  "a worker whose domain differs, even in a file that it imports, is refused",
  async () => {
    const redis = await startRedis();
    const source =
      'import { Domain } from "deixis"; import { cost } from "./costs.js"; const domain = new Domain("d"); domain.robot.action("nod", [], { cost }); export default domain;\n';
    const [own, other] = [1, 2].map((cost) =>
      folderWith({ "domain.ts": source, "costs.ts": `export const cost = ${cost};` }),
    );
    const stranger = await startWorker(redis, "--domain", join(other, "domain.ts"));
    const { send } = await startServer("--redis", redis.url, "--domain", join(own, "domain.ts"));
    const plan = () => send('mutation { plan(domain: "d", robotTasks: [{ name: "nod" }]) { cost } }');
    expect((await plan()).errors).toMatchObject([
      { message: expect.stringMatching(/refused.*version/), extensions: { code: "CONFLICT" } },
    ]);
    await until(() => stranger.output().includes("Refused"));

    const copy = folderWith();
    cpSync(own, copy, { recursive: true });
    writeFileSync(join(copy, "domain.ts"), source.replace("\n", "\r\n"));
    await startWorker(redis, "--domain", join(copy, "domain.ts"));
    expect([(await plan()).data, stranger.output().includes("Searching")]).toEqual([
      { plan: { cost: 1 } },
      false,
    ]);
  },
  180_000,
);

redisTest("without a worker, or without Redis, a search fails and says so", async () => {
  const redis = await startRedis();
  const [alone, cutOff] = [
    await openExample("coffee", { redis: redis.url }),
    await openExample("coffee", { redis: `redis://127.0.0.1:${await freePort()}` }),
  ];
  await Promise.all([
    expectError(() => alone.plan("makeCoffee"), "TIMEOUT", /^No worker has coffee.*Redis at 127.0.0.1:\d+/),
    expectError(() => cutOff.plan("makeCoffee"), "TIMEOUT", /cannot be reached/),
  ]);
});

test("an address that is no Redis URL is refused", async () => {
  await expectError(() => openWorld("", { redis: "localhost" }), "BAD_INPUT", /redis:\/\//);
});

redisTest(
  "a worker plans with the server's scene and map",
  async () => {
    const folder = folderWith({
      "world.yaml": "domains: [errands.ts]\nmap: map.yaml",
      "errands.ts": ERRANDS,
      "map.yaml": "image: map.pgm\nresolution: 1\norigin: [0, 0, 0]",
      "map.pgm": "P2 5 3 1  1 1 1 1 1  1 1 0 1 1  1 1 0 1 1",
    });
    const redis = await startRedis();
    await startWorker(redis, folder);
    const [far, near] = [await openWorld("", { folder, redis: redis.url }), await openWorld("", { folder })];
    const costsWith = (...bodies) =>
      Promise.all(
        [far, near].map(async (world) => {
          await world.put(...bodies);
          return (
            await world.planner.plan({ domain: "errands", robotTasks: [{ name: "charge" }], timeout: 60 })
          ).cost;
        }),
      );
    const dock = { id: "dock", type: "Dock", shape: { area: [1, 1, 1] }, position: [4, 0.5, 0.5] };
    const [there, here] = await costsWith(dock, { id: "robot", position: [0.5, 0.5, 0] });
    expect(there).toBe(here);
    expect(there).toBeGreaterThan(0.5);
    expect(await costsWith({ id: "bob", type: "Human", position: [2.5, 2.5, 0] })).toEqual([
      undefined,
      undefined,
    ]);
  },
  180_000,
);
