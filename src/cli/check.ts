import { Command } from "commander";
import { sumOf } from "../support/index.js";
import { World } from "../world/index.js";
import { findingsOf } from "./world-options.js";

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const check = new Command("check")
  .description(
    "load ontologies together and list their conflicts and warnings; fails on a conflict or an unreadable file",
  )
  .argument("<files...>", "ontologies, rule files or folders of them")
  .option("--strict", "fail on a warning too")
  .action(async (load: string[], { strict }: { strict?: boolean }) => {
    const world = await World.open({ load });
    const total = (field: "triples" | "rules"): number => sumOf(world.loadReports, (report) => report[field]);
    const conflicts = world.loadReports.flatMap((report) => report.conflicts).length;
    const warnings = world.loadReports.flatMap((report) => report.warnings).length;
    const summary = [
      count(world.loadReports.length, "file"),
      count(total("triples"), "triple"),
      count(total("rules"), "rule"),
      count(conflicts, "conflict"),
      count(warnings, "warning"),
    ];
    console.log([...findingsOf(world), summary.join(", ")].join("\n"));
    if (conflicts > 0 || (strict && warnings > 0)) process.exitCode = 1;
    await world.close();
  });
