import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { DeixisError, located, packagePath } from "../support/index.js";

export const init = new Command("init")
  .description("write a small working world, to make your own")
  .argument("[folder]", "where to write it", ".")
  .action((folder: string) => {
    const template = packagePath("examples/starter");
    const names = readdirSync(template);
    const taken = names.map((name) => join(folder, name)).find(existsSync);
    if (taken) throw new DeixisError("CONFLICT", `${taken} is already there, so nothing was written.`);
    try {
      cpSync(template, folder, { recursive: true });
    } catch (error) {
      throw located(folder, error);
    }
    const quoted = /^[\w./][\w./-]*$/.test(folder) ? folder : "FOLDER";
    console.log(
      `Wrote ${names.join(", ")} in ${folder}. Serve it with:\n\n  deixis serve ${quoted} --simulate --memory\n`,
    );
  });
