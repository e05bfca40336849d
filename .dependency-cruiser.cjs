// A folder may import only from the folders before it, and only through their index.ts.
const layers = [
  "support",
  "knowledge",
  "geometry",
  "beliefs",
  "assessment",
  "language",
  "learning",
  "motion",
  "search",
  "hddl",
  "planning",
  "execution",
  "ros",
  "storage",
  "world",
  "api",
  "cli",
];

const upwardImports = layers.slice(0, -1).map((layer, position) => ({
  name: `${layer}-imports-only-lower-layers`,
  severity: "error",
  from: { path: `^src/${layer}/` },
  to: { path: `^src/(${layers.slice(position + 1).join("|")})/` },
}));

module.exports = {
  forbidden: [
    ...upwardImports,
    { name: "no-cycle", severity: "error", from: {}, to: { circular: true } },
    {
      name: "only-through-index",
      severity: "error",
      from: { path: "^src/([^/]+)" },
      to: { path: "^src/[^/]+/", pathNot: ["^src/$1/", "^src/[^/]+/index\\.ts$"] },
    },
    {
      name: "every-folder-is-a-layer",
      severity: "error",
      from: { path: "^src/[^/]+/", pathNot: `^src/(${layers.join("|")}|viewer)/` },
      to: {},
    },
    {
      name: "viewer-imports-nothing-from-the-server",
      severity: "error",
      from: { path: "^src/viewer/" },
      to: { path: "^src/", pathNot: "^src/viewer/" },
    },
    {
      name: "server-imports-nothing-from-the-viewer",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/viewer/" },
      to: { path: "^src/viewer/" },
    },
  ],
  options: { doNotFollow: { path: "node_modules" }, tsPreCompilationDeps: true },
};
