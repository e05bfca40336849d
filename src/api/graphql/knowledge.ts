import { subscription } from "./stream.js";
import type { Topic } from "./topic.js";

export const knowledge: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The facts that match, in a stable order. With \`at\`, those that held at that time."
      facts(subject: Term, predicate: Term, object: Term, agent: [ID!], inferred: Boolean = true, at: DateTime, limit: Int, offset: Int): [Fact!]!
      "One object per solution, keyed by variable name without the \`?\`."
      match(where: [TripleInput!]!, agent: [ID!], limit: Int): [JSON!]!
      "Whether a fact is known to be true, known to be false, or neither."
      holds(fact: TripleInput!, agent: [ID!]): Truth!
      "SPARQL 1.1 over asserted and inferred facts. SELECT and ASK give the W3C JSON results; graphs come as Turtle."
      sparql(query: String!, agent: [ID!]): JSON!
      "Runs a stored query of queries/ by its file name. \`bindings\` gives terms for some of its variables."
      namedQuery(name: String!, bindings: JSON, agent: [ID!]): JSON!
      "Why a fact holds, down to asserted facts. Null when it does not hold."
      explain(fact: TripleInput!, agent: [ID!]): Derivation
      "The facts that cannot all be true."
      conflicts(agent: [ID!]): [Conflict!]!
      "Null if the agent knows no fact about it."
      entity(id: Term!, agent: [ID!]): Entity
      "\`label\` matches in any letter case, and tolerates a typo. With neither a type nor a label: all individuals."
      entities(type: Term, label: String, language: String, agent: [ID!]): [Entity!]!
      "The spans of time for which matching facts held, oldest first. \`from\` and \`to\` choose those that overlap them."
      history(subject: Term, predicate: Term, object: Term, agent: [ID!], from: DateTime, to: DateTime): [Episode!]!
      "The latest changes to matching facts, oldest first, with at most \`limit\` facts in all. The first may be only a part of its write."
      changes(subject: Term, predicate: Term, object: Term, agent: [ID!], limit: Int = 1000): [Change!]!
      "Who did what and when, oldest first: the finished steps of executions, and tellings."
      pastActions(by: ID, name: String, argument: Term, from: DateTime, to: DateTime): [PastAction!]!
      "Where the log of changes now ends. Ask for it in one query with the facts, and follow them from there with \`since\`."
      cursor: Cursor!
      "A view as a document, with its rules and denials."
      export(format: RdfFormat = TURTLE, agent: [ID!], inferred: Boolean = false): String!
      "False for a client with the read token, whose mutations are refused."
      mayWrite: Boolean!
    }

    extend type Mutation {
      """
      Common ground, which every agent knows, unless \`common\` is false or \`agent\` is given.
      The same \`name\` again replaces the document. The content decides the format.
      """
      load(text: String!, format: RdfFormat, name: String, agent: [ID!], common: Boolean = true): LoadReport!
      "Withdraws a document from every view."
      unload(name: String!): Revision!
      """
      All or nothing. A new value of a functional property replaces the old one.
      A revision that would create a conflict is refused, with the explanation, unless forced.
      """
      revise(
        add: [TripleInput!]
        remove: [TripleInput!]
        "Facts known to be false."
        deny: [TripleInput!]
        agent: [ID!]
        "Change the common ground, and so every agent's beliefs."
        common: Boolean = false
        "Who says so. A fact stays while any source asserts it; a removal without \`source\` clears all."
        source: String
        "Seconds after which the added facts lapse."
        expiresIn: Float
        force: Boolean = false
      ): Revision!
    }

    extend type Subscription {
      "Inferred facts included. With \`since\`, first replays all that came after that cursor."
      beliefChanged(agent: [ID!], subject: Term, predicate: Term, object: Term, since: Cursor): Change!
      "The current solutions first, then those that appear and disappear."
      matchChanged(where: [TripleInput!]!, agent: [ID!]): MatchChange!
    }

    input TripleInput {
      "What it is about."
      subject: Term!
      "The property."
      predicate: Term!
      "Its value."
      object: Term!
    }
    type Triple {
      "What it is about."
      subject: Term!
      "The property."
      predicate: Term!
      "Its value."
      object: Term!
    }
    type Fact {
      "What it is about."
      subject: Term!
      "The property."
      predicate: Term!
      "Its value."
      object: Term!
      "It follows from others, and nobody asserts it."
      inferred: Boolean!
      "Those that assert it. An inferred fact has none."
      sources: [String!]!
    }
    "FALSE: denied, or ruled out by a functional property, a disjointness or any other conflict."
    enum Truth { TRUE FALSE UNKNOWN }
    enum RdfFormat { TURTLE N_TRIPLES N_QUADS TRIG N3 RDF_XML JSON_LD }
    type Derivation {
      "What is to be shown."
      fact: Fact!
      "An OWL 2 RL rule's name, or a user's rule as N3. Null where the fact is asserted."
      rule: String
      "The facts to which the rule was applied."
      premises: [Derivation!]!
    }
    type Conflict {
      "What is contradictory, in words."
      message: String!
      "Those that cannot all be true."
      facts: [Fact!]!
    }
    type Entity {
      "Its shortest name."
      id: Term!
      "Its name in full."
      iri: String!
      "What it is called in that language."
      label(language: String = "en"): String
      "Its named classes, or only the most specific of them."
      types(direct: Boolean = false): [Entity!]!
      "The facts of which it is the subject."
      facts(predicate: Term): [Fact!]!
      "Its values for a property, without literals; or, inversely, the things that have it as their value."
      related(predicate: Term!, inverse: Boolean = false): [Entity!]!
    }
    type Episode {
      "What held."
      fact: Triple!
      "When it began to."
      from: DateTime!
      "Null while it still holds."
      to: DateTime
      "All that asserted it in that time. None if it was only inferred."
      sources: [String!]!
      "It already held at \`from\`, which is as far back as history is retained."
      beganEarlier: Boolean!
    }
    type PastAction {
      "When it was finished."
      time: DateTime!
      "Several for a joint action."
      agents: [ID!]!
      "An action of a domain, or \`tell\`, whose argument is the hearer."
      name: String!
      "In the order of the action's parameters."
      arguments: [Term!]!
      "What the robot said with it."
      utterance: String
      "What was told."
      facts: [Triple!]!
      "Null for a telling."
      execution: ID
    }
    "What a write has brought about."
    type Revision {
      "Where the log ends after the write."
      cursor: Cursor!
      "One for each view in which anything changed."
      changes: [Change!]!
      "Likely slips: a property that no ontology declares, a removed fact that is still inferred."
      warnings: [String!]!
    }
    "What began and ceased to hold in one view."
    type Change {
      "Pass it as \`since\` to go on from here."
      cursor: Cursor!
      "When it was written."
      time: DateTime!
      "Whose beliefs. It is empty for the robot's own."
      agent: [ID!]!
      "What began to hold."
      added: [Fact!]!
      "What ceased to."
      removed: [Fact!]!
    }
    type MatchChange {
      "Where the log ends after the write."
      cursor: Cursor!
      "Solutions that have appeared."
      added: [JSON!]!
      "Solutions that have gone."
      removed: [JSON!]!
    }
    type LoadReport {
      "By which it can be replaced or unloaded."
      name: String!
      "How many it has."
      triples: Int!
      "How many it has."
      rules: Int!
      "What was passed over, or looks like a slip."
      warnings: [String!]!
      "Those that the load brought about. It is not refused for them."
      conflicts: [Conflict!]!
    }
  `,
  resolvers: {
    Query: {
      facts: (_, given, { world }) =>
        given.at ? world.history.facts({ ...given, at: given.at }) : world.knowledge.facts(given),
      history: (_, given, { world }) => world.history.episodes(given),
      changes: (_, given, { world }) => world.history.changes(given),
      pastActions: (_, given, { world }) => world.history.actions(given),
      cursor: (_, __, { world }) => world.history.cursor,
      mayWrite: (_, __, { mayWrite }) => mayWrite,
      match: (_, given, { world }) => world.knowledge.match(given),
      holds: (_, given, { world }) => world.knowledge.holds(given),
      sparql: (_, given, { world }) => world.sparql.query(given),
      namedQuery: (_, given, { world }) => world.sparql.namedQuery(given),
      explain: (_, given, { world }) => world.knowledge.explain(given),
      conflicts: (_, given, { world }) => world.knowledge.conflicts(given),
      entity: (_, given, { world }) => world.knowledge.entity(given),
      entities: (_, given, { world }) => world.knowledge.entities(given),
      export: (_, given, { world }) => world.knowledge.export(given),
    },
    Mutation: {
      load: (_, given, { world }) => world.documents.load(given),
      unload: (_, given, { world }) => world.documents.unload(given),
      revise: (_, given, { world }) => world.knowledge.revise(given),
    },
    Subscription: {
      beliefChanged: subscription(({ world }, given, push, replay) =>
        world.knowledge.onChange(given, push, replay),
      ),
      matchChanged: subscription(({ world }, given, push) => world.knowledge.onMatch(given, push)),
    },
    Entity: {
      label: (entity, given) => entity.label(given),
      types: (entity, given) => entity.types(given),
      facts: (entity, given) => entity.facts(given),
      related: (entity, given) => entity.related(given),
    },
  },
};
