// Bundles the server and the viewer into dist/, with a copy of GraphiQL so that the package needs no CDN.
// `--no-types` leaves out the declarations, which take most of the time.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "vite";

const WORKERS = ["knowledge/sparql", "motion/workers", "planning/workers", "planning/drawing"];
/** The benchmark calls these directly. */
const LAYERS = ["support", "knowledge", "geometry", "assessment", "motion", "hddl"];
const ENTRIES = [
  "index",
  "cli/main",
  ...WORKERS.map((folder) => `${folder}/worker`),
  ...LAYERS.map((layer) => `${layer}/index`),
  "knowledge/rules/owl",
];

/** Node takes seconds to load thousands of small modules, so only what cannot be bundled is a dependency, and these, for their types. */
const TYPES_ONLY = ["three", "zod"];
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** Fastify and Mercurius load these for features that the server leaves off. They would be a fifth of its start. */
const UNUSED = [
  "@fastify/ajv-compiler",
  "@fastify/fast-json-stringify-compiler",
  "@fastify/static",
  "@fastify/websocket",
  "graphql-jit",
  "light-my-request",
  "mqemitter",
];
const withoutUnused = {
  name: "without-unused",
  enforce: "pre",
  resolveId: (name) => (UNUSED.includes(name) ? "\0unused" : undefined),
  load: (id) => (id === "\0unused" ? "module.exports = {};" : undefined),
};

/** Node reads ASCII fastest. Lines and names stay, since it prints them with an uncaught error. */
const ONLY_ESCAPED = {
  compress: false,
  mangle: false,
  codegen: { removeWhitespace: false, asciiOnly: true },
};

const GRAPHIQL = {
  "react.js": "react/umd/react.production.min.js",
  "react-dom.js": "react-dom/umd/react-dom.production.min.js",
  "graphql-ws.js": "graphql-ws/umd/graphql-ws.min.js",
  "graphiql.js": "graphiql/graphiql.min.js",
  "graphiql.css": "graphiql/graphiql.min.css",
  "react.LICENSE": "react/LICENSE",
  "graphql-ws.LICENSE": "graphql-ws/LICENSE.md",
  "graphiql.LICENSE": "graphiql/LICENSE",
};

rmSync("dist", { recursive: true, force: true });
await build({
  configFile: false,
  logLevel: "warn",
  plugins: [withoutUnused],
  resolve: {
    alias: [
      // graphql has two builds, which reject each other's schemas. Every path into it must lead to one.
      { find: /^graphql(\/index\.js)?$/, replacement: "graphql/index.mjs" },
      { find: /^(graphql\/[\w/]+)(\.js)?$/, replacement: "$1.mjs" },
      // As separate modules, what only the readers of meshes need of it stays out of the start.
      { find: /^three$/, replacement: "three/src/Three.js" },
      // It is a copy of Node's own streams, made for browsers.
      { find: /^readable-stream$/, replacement: "node:stream" },
    ],
  },
  ssr: { noExternal: true, external: Object.keys(dependencies).filter((name) => !TYPES_ONLY.includes(name)) },
  build: {
    ssr: true,
    target: "node20",
    license: { fileName: "LICENSES.md" },
    rolldownOptions: {
      input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
      output: { chunkFileNames: "chunks/[name]-[hash].js", comments: false, minify: ONLY_ESCAPED },
    },
  },
});
chmodSync("dist/cli/main.js", 0o755);
await build({ logLevel: "warn" });
mkdirSync("dist/graphiql");
for (const [name, source] of Object.entries(GRAPHIQL))
  copyFileSync(`node_modules/${source}`, `dist/graphiql/${name}`);
if (!process.argv.includes("--no-types"))
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
