import { createReadStream } from "node:fs";
import type { FastifyInstance } from "fastify";
import { packagePath } from "../support/index.js";

/** The build copies these into dist/graphiql, because robots are often offline. */
const FILES = ["react.js", "react-dom.js", "graphql-ws.js", "graphiql.js", "graphiql.css"];

export function serveGraphiql(app: FastifyInstance, firstQuery: string): void {
  app.get("/", (_, reply) => reply.redirect("/graphiql"));
  app.get("/graphiql", (_, reply) => reply.type("text/html; charset=utf-8").send(page(firstQuery)));
  for (const file of FILES) {
    const type = file.endsWith(".css") ? "text/css" : "text/javascript";
    app.get(`/graphiql/${file}`, (_, reply) =>
      reply.type(`${type}; charset=utf-8`).send(createReadStream(packagePath(`dist/graphiql/${file}`))),
    );
  }
}

function page(firstQuery: string): string {
  const scripts = FILES.filter((file) => file.endsWith(".js")).map(
    (file) => `<script src="/graphiql/${file}"></script>`,
  );
  // No "<" may reach the script, or a query could end it.
  const query = JSON.stringify(firstQuery).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Deixis</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/graphiql/graphiql.css">
<body style="margin: 0">
<div id="graphiql" style="height: 100vh"></div>
${scripts.join("\n")}
<script>
  const wsClient = graphqlWs.createClient({ url: location.origin.replace("http", "ws") + "/graphql" });
  const fetcher = GraphiQL.createFetcher({ url: "/graphql", wsClient, enableIncrementalDelivery: false });
  const explorer = React.createElement(GraphiQL, { fetcher, defaultQuery: ${query} });
  ReactDOM.createRoot(document.getElementById("graphiql")).render(explorer);
</script>
</html>
`;
}
