// Writes schema.graphql and the resolvers' types from the topics in src/api/graphql. `--check` only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { assertValidSchema, buildSchema, parse, printSchema } from "graphql";
import { createJiti } from "jiti";

const { SCHEMA_TEXT } = await createJiti(import.meta.url).import("../src/api/graphql/schema.ts");
const built = buildSchema(SCHEMA_TEXT);
assertValidSchema(built);
const schema = `${printSchema(built)}\n`;

const types = await codegen({
  schema: parse(schema),
  documents: [],
  filename: "generated.ts",
  pluginMap: { typescript, resolvers },
  plugins: [{ typescript: {} }, { resolvers: {} }],
  config: {
    useTypeImports: true,
    enumsAsTypes: true,
    immutableTypes: true,
    disableDescriptions: true,
    skipTypename: true,
    maybeValue: "T | null | undefined",
    inputMaybeValue: "T | undefined",
    contextType: "./context.js#Context",
    scalars: { Term: "string", Cursor: "string", JSON: "unknown", DateTime: "Date" },
    mappers: {
      Entity: "../world/index.js#Entity as WorldEntity",
      Body: "../world/index.js#BodyReport",
      Plan: "../planning/index.js#Plan as PlannerPlan",
      TaskGraph: "../world/index.js#TaskGraph as WorldTaskGraph",
      Stage: "../motion/index.js#Stage as MotionStage",
    },
  },
});

const files = {
  "schema.graphql": schema,
  "src/api/generated.ts": `// Written by \`npm run schema\`.\n${types}`,
};
for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text)
    throw new Error(`${path} is out of date. Run \`npm run schema\`.`);
}
