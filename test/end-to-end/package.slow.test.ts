import { spawn } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/needs.js";
import { run, serverOf } from "../support/processes.js";
import { folderWith } from "../support/worlds.js";

const LONG = 900_000;

async function succeed(folder, file, ...args) {
  const { code, stdout, stderr } = await run(file, args, { cwd: folder });
  expect(code, `${file} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** The project as a clone would have it, with any changes that are not yet committed. */
async function checkout() {
  const folder = folderWith();
  const files = await succeed(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard");
  for (const file of files.trim().split("\n"))
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

async function installAndPlay(specifier) {
  const folder = folderWith({ "package.json": '{ "type": "module" }' });
  await succeed(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
  expect(await succeed(folder, join(folder, "node_modules/.bin/deixis"), "demo")).toContain(
    "Please remove the blue block.",
  );
  const flags = ["serve", "--memory", "--port", "0"];
  const { url } = await serverOf(spawn(join(folder, "node_modules/.bin/deixis"), flags, { cwd: folder }));
  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url));
  expect([script.status, script.headers.get("content-type")]).toEqual([
    200,
    expect.stringMatching(/javascript/),
  ]);
  return folder;
}

test("the tarball installs, plays the demo, serves the viewer, and has types that catch a misspelt task", {
  timeout: LONG,
}, async () => {
  const source = await checkout();
  cpSync(join(ROOT, "dist"), join(source, "dist"), { recursive: true });
  await succeed(ROOT, "node_modules/.bin/tsc", "--outDir", join(source, "dist"));
  await succeed(source, "npm", "pkg", "delete", "scripts.prepare");
  const folder = await installAndPlay(
    join(source, (await succeed(source, "npm", "pack", "--silent")).trim()),
  );

  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  writeFileSync(
    join(folder, "slips.ts"),
    `import { Domain } from "deixis";
    const { robot } = new Domain("d");
    const pick = robot.action("pick", ["thing"]);
    robot.task("fetch", ["thing"]).method("slips", (_, thing) => [pik(thing), pick()]);`,
  );
  const examples = readdirSync(join(folder, "examples"), { recursive: true }).filter((path) =>
    /(domain|demo)\.ts$/.test(path),
  );
  const files = ["slips.ts", ...examples.map((path) => join("examples", path))];
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023"];
  const { stdout } = await run(join(ROOT, "node_modules/.bin/tsc"), [...flags, ...files], { cwd: folder });
  expect(stdout.trim().split("\n")).toEqual([
    expect.stringMatching(/^slips.ts.*Cannot find name 'pik'/),
    expect.stringMatching(/^slips.ts.*Expected 1 arguments/),
  ]);
});

test("installing from a git URL builds it", { timeout: LONG }, async () => {
  const source = await checkout();
  const git = (...args) =>
    succeed(source, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--message", "Snapshot");
  await installAndPlay(`git+file://${source}`);
});
