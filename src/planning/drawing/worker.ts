import { type Graph, instance } from "@viz-js/viz";
import { serveJobs } from "../../support/index.js";
import { graphOf, type Picture } from "./graph.js";

const graphviz = instance();

const jobs = {
  draw: (picture: Picture): Promise<string> => jobs.render(graphOf(picture)),

  async render({ graph, engine }: { graph: Graph; engine: string }): Promise<string> {
    const svg = (await graphviz).renderString(graph, { format: "svg", engine });
    // Without the document type, which would have some readers fetch it, it can also stand inside a page.
    return svg.slice(svg.indexOf("<svg"));
  },
};

export type DrawingJobs = typeof jobs;
export default serveJobs(jobs);
