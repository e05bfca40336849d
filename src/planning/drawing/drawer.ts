import { Lane, packagePath } from "../../support/index.js";
import type { Collaboration } from "../graphs/collaboration.js";
import type { Plan } from "../plan.js";
import { drawingOf } from "./and-or.js";
import type { DrawingJobs } from "./worker.js";

/** Draws plans and task graphs in a worker of its own, since laying out a large graph takes seconds. */
export class Drawer {
  private lane: Lane<DrawingJobs> | undefined;

  draw({ status, cost, failure, steps, streams, brief }: Plan): Promise<string> {
    const bare = steps.map(({ script: _, ...step }) => step);
    return this.opened().run("draw", {
      status,
      cost,
      failure,
      steps: bare,
      streams,
      people: brief?.people ?? [],
    });
  }

  drawGraphs(collaboration: Collaboration): Promise<string> {
    return this.opened().run("render", { graph: drawingOf(collaboration), engine: "dot" });
  }

  async close(): Promise<void> {
    await this.lane?.close();
  }

  private opened(): Lane<DrawingJobs> {
    if (!this.lane?.alive) this.lane = new Lane(packagePath("dist/planning/drawing/worker.js"));
    return this.lane;
  }
}
