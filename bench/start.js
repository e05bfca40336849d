import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { median, row, timeAsync } from "./measure.js";

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
export const SERVE = [path("dist/cli/main.js"), "serve", "--port", "0"];

/** They take turns, so that all meet the same machine. */
export async function run() {
  const commands = [
    ["--print", "0"],
    [...SERVE, "--memory"],
    [...SERVE, "--memory", path("examples/director")],
  ];
  const times = commands.map(() => []);
  for (let round = 0; round < 9; round++)
    for (const [place, command] of commands.entries()) times[place].push(await untilFirstLine(command));
  const [node, empty, director] = times.map(median);
  return [
    row("start of the server", empty, "ms", { most: 1000 }),
    row("  with the Director Task's world", director, "ms"),
    row("  Node alone", node, "ms"),
  ];
}

/** Milliseconds from the command to its first output. The process is then killed. */
export async function untilFirstLine(command) {
  const child = spawn(process.execPath, command);
  const closed = once(child, "close");
  const failed = closed.then(() => Promise.reject(new Error(`${command.join(" ")} printed nothing.`)));
  const milliseconds = await timeAsync(() => Promise.race([once(child.stdout, "data"), failed]));
  child.kill("SIGKILL");
  await closed;
  return milliseconds;
}
