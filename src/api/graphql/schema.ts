import {
  assertObjectType,
  buildSchema,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
  isScalarType,
} from "graphql";
import { affordances } from "./affordances.js";
import { arms } from "./arms.js";
import { bands } from "./bands.js";
import { beliefs } from "./beliefs.js";
import { conventions } from "./conventions.js";
import { dialogue } from "./dialogue.js";
import { execution } from "./execution.js";
import { guardFields } from "./guards.js";
import { knowledge } from "./knowledge.js";
import { learning } from "./learning.js";
import { manipulation } from "./manipulation.js";
import { meeting } from "./meeting.js";
import { motion } from "./motion.js";
import { planning } from "./planning.js";
import { scalars } from "./scalars.js";
import { scene } from "./scene.js";
import { taskGraphs } from "./task-graphs.js";

const TOPICS = [
  scalars,
  knowledge,
  beliefs,
  scene,
  dialogue,
  planning,
  execution,
  motion,
  arms,
  meeting,
  conventions,
  bands,
  manipulation,
  affordances,
  learning,
  taskGraphs,
];

export const SCHEMA_TEXT = TOPICS.map((topic) => topic.schema).join("\n");

type Resolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;
type FieldResolvers = Record<string, Resolver | { subscribe: Resolver; resolve: Resolver }>;

export function executableSchema(): GraphQLSchema {
  // `npm run schema` validates it, which spares every start that work.
  const schema = buildSchema(SCHEMA_TEXT, { assumeValid: true, noLocation: true });
  for (const [name, resolvers] of TOPICS.flatMap((topic) => Object.entries(topic.resolvers))) {
    if (isScalarType(resolvers)) {
      const { serialize, parseValue, parseLiteral } = resolvers;
      Object.assign(schema.getType(name) ?? {}, { serialize, parseValue, parseLiteral });
    } else attach(assertObjectType(schema.getType(name)), resolvers as FieldResolvers);
  }
  guardFields(schema);
  return schema;
}

function attach(type: GraphQLObjectType, resolvers: FieldResolvers): void {
  for (const [name, resolver] of Object.entries(resolvers)) {
    const functions =
      typeof resolver === "function"
        ? { resolve: withoutNulls(resolver) }
        : { ...resolver, subscribe: withoutNulls(resolver.subscribe) };
    Object.assign(type.getFields()[name], functions);
  }
}

/** Many clients send null for a variable that they do not set, so it means the same as leaving the argument out. */
function withoutNulls(resolver: Resolver): Resolver {
  return (parent, given, context, info) => {
    for (const name in given) given[name] ??= undefined;
    return resolver(parent, given, context, info);
  };
}
