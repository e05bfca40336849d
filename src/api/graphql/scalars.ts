import { GraphQLScalarType, Kind, valueFromASTUntyped } from "graphql";
import { badInput } from "../../support/index.js";
import type { Topic } from "./topic.js";

const Term = new GraphQLScalarType({
  name: "Term",
  parseValue(value) {
    if (["string", "number", "boolean"].includes(typeof value)) return String(value);
    throw badInput("A term is a string, a number or a boolean.");
  },
  // The text of a number is kept, since 1.0 is a decimal and 1 an integer.
  parseLiteral(node) {
    if ("value" in node) return String(node.value);
    throw badInput(
      `A term is a string, a number or a boolean, and not ${node.kind === Kind.LIST ? "a list" : "an object"}.`,
    );
  },
});

const DateTime = new GraphQLScalarType({
  name: "DateTime",
  serialize: (value) => (value as Date).toISOString(),
  parseValue(value) {
    const text = typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value) ? value : "";
    // A time without a zone is UTC, so that it means the same on every machine.
    const date = new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
    if (Number.isNaN(date.getTime())) throw badInput(`${JSON.stringify(value)} is not an ISO 8601 time.`);
    return date;
  },
});

const Json = new GraphQLScalarType({
  name: "JSON",
  parseValue: (value) => value,
  parseLiteral: (node, variables) => valueFromASTUntyped(node, variables),
});

export const scalars: Topic = {
  schema: /* GraphQL */ `
    """
    An RDF term as a person would type it: \`mug_1\`, \`rdfs:label\`, \`<https://example.org/mug>\`,
    \`"tasse"@fr\`, \`42\`, \`true\`. As a predicate, \`a\` and \`isA\` mean \`rdf:type\`. In patterns, \`?x\` is a variable.
    A bare name means the term of that name in the default namespace; failing that, the one known term
    with that local name outside the W3C vocabularies (several is an error that lists them); failing that,
    a new default-namespace term.
    Results use the bare name for the default namespace, else a known prefix, else \`<iri>\`.
    """
    scalar Term
    "Any JSON value."
    scalar JSON
    "ISO 8601."
    scalar DateTime
    "Position in the log of changes. Opaque to clients."
    scalar Cursor

    """
    Metres, radians and seconds; z up, x forward; quaternions are x y z w.

    Every \`agent: [ID!]\` argument chooses whose beliefs are meant. Omitted, it is the robot's own knowledge,
    taken as the truth. \`"bob"\` is what the robot thinks Bob believes, and \`["bob", "alice"]\` what it thinks
    Bob thinks Alice believes.
    """
    type Query
    "Each write is one transaction. If it fails, nothing has changed."
    type Mutation
    "Served over graphql-transport-ws."
    type Subscription
  `,
  resolvers: { Term, DateTime, JSON: Json },
};
