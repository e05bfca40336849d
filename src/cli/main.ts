#!/usr/bin/env node
import module from "node:module";
import { Command } from "commander";
import { DeixisError, packageVersion } from "../support/index.js";

// From version 22, Node can keep compiled code in the temporary folder, which saves a quarter of the next start.
(module as { enableCompileCache?(): void }).enableCompileCache?.();

/** Each is exported under its own name. */
const COMMANDS: Record<string, () => Promise<Record<string, unknown>>> = {
  init: () => import("./init.js"),
  serve: () => import("./serve.js"),
  demo: () => import("./demo.js"),
  query: () => import("./query.js"),
  check: () => import("./check.js"),
  chat: () => import("./chat.js"),
  plan: () => import("./plan.js"),
  verify: () => import("./verify.js"),
  replay: () => import("./replay.js"),
  backup: () => import("./backup.js"),
  worker: () => import("./worker.js"),
  mcp: () => import("./mcp.js"),
};

const program = new Command("deixis")
  .description("A reasoning server for robots that work with people.")
  .version(packageVersion());

// Loading them all takes ten times as long as a small HDDL problem, so that is done only for the help.
const [, , wanted] = process.argv;
for (const name of Object.hasOwn(COMMANDS, wanted) ? [wanted] : Object.keys(COMMANDS)) {
  const command = (await COMMANDS[name]())[name] as Command;
  program.addCommand(command.showHelpAfterError());
}

// A reader such as `head` may stop early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof DeixisError)) throw error;
  console.error(`${error.code}: ${error.message}`);
  process.exitCode = 1;
}
