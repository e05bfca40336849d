import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { z } from "zod";
import { thresholdsSchema } from "../assessment/index.js";
import { patienceSchema } from "../execution/index.js";
import { bodySchema } from "../geometry/index.js";
import { type MotionFiles, motionSettingsSchema } from "../motion/index.js";
import { rosSchema } from "../ros/index.js";
import { DeixisError, pathFrom, readYaml } from "../support/index.js";

/** YAML reads `42` and `true` as what they are, and a term is text. */
const term = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const list = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);

function manifestSchema(folder: string) {
  const path = z.string().transform((given) => pathFrom(folder, given));
  const paths = list(path);
  const fact = z.tuple([term, term, term], "must be a list of a subject, a predicate and an object");
  const facts = list(fact.transform(([subject, predicate, object]) => ({ subject, predicate, object })));
  return z.strictObject({
    ontologies: paths,
    rules: paths,
    domains: paths,
    relations: paths,
    assets: paths,
    costLayers: paths,
    map: path.optional(),
    agents: list(z.strictObject({ id: z.string(), kind: z.enum(["HUMAN", "ROBOT"]).optional() })),
    bodies: list(bodySchema),
    facts,
    beliefs: z.record(z.string(), z.strictObject({ files: paths, facts })).default({}),
    thresholds: thresholdsSchema.prefault({}),
    patience: patienceSchema.prefault({}),
    motion: motionSettingsSchema.prefault({}),
    ros: rosSchema,
    tryQuery: z.string().optional(),
    /** Free for YAML anchors. */
    shapes: z.unknown().optional(),
  });
}

export type Manifest = z.output<ReturnType<typeof manifestSchema>> & {
  readonly folder?: string;
  readonly file?: string;
};

export const emptyManifest = (): Manifest => manifestSchema("").parse({});

/** `path` is a world's folder, or its world.yaml. */
export function readManifest(path: string): Manifest {
  if (!existsSync(path)) throw new DeixisError("NOT_FOUND", `${path}: there is no such world.`);
  const file = statSync(path).isDirectory() ? join(path, "world.yaml") : path;
  const folder = dirname(file);
  return { ...readYaml(file, manifestSchema(folder)), folder, file };
}

export const ownFolder = ({ folder }: Manifest): string[] => (folder === undefined ? [] : [folder]);

export function motionFilesOf(
  manifest: Manifest,
  more: { assets?: readonly string[]; costLayers?: readonly string[] } = {},
): MotionFiles {
  return {
    assets: [...ownFolder(manifest), ...manifest.assets, ...(more.assets ?? [])],
    layers: [...manifest.costLayers, ...(more.costLayers ?? [])],
    relations: manifest.relations,
  };
}
