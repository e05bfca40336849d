import type { Topic } from "./topic.js";

export const dialogue: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The cheapest description that singles out the target in the hearer's beliefs."
      describe(
        target: Term!
        hearer: ID
        "What goes without saying, about \`?0\`, the target."
        context: [TripleInput!]
        "Usable properties, with their sub-properties. Default: those the ontology marks as speakable."
        properties: [Term!]
        "\`en\` or \`fr\`."
        language: String = "en"
        "Every variable, and not only \`?0\`, must have a single match."
        complete: Boolean = false
      ): Reference!
      "What the speaker meant, judged by the speaker's beliefs."
      understand(
        text: String!
        speaker: ID
        context: [TripleInput!]
        language: String = "en"
        "What a question may use, with their sub-properties. Default: the speakable ones."
        properties: [Term!]
        "What 'it' means. By default, the last thing that this speaker referred to."
        mentioned: Term
      ): Interpretation!
    }

    type Reference {
      "Whether any description singles the target out."
      found: Boolean!
      "The description without the context. \`?0\` is the target; each variable has one \`rdf:type\` triple."
      triples: [Triple!]!
      "The description in words. Null if none was found."
      text: String
      "What it costs the hearer, by the ontology's figures."
      cost: Float
      "Every variable, not only \`?0\`, has a single match."
      complete: Boolean!
      "When not found: the entities that cannot be told from the target."
      distractors: [Term!]!
    }
    type Interpretation {
      "The verb's action, such as \`take\`, or \`where\` for a where-question. Null for a bare noun phrase."
      action: String
      "Pass these as \`context\` along with the answer to \`question\`."
      triples: [Triple!]!
      "The things that may be meant."
      candidates: [Term!]!
      "Set when there are several candidates."
      question: String
      "Words that are not known, or that make no sense where they stand. With any of them there are no candidates."
      unknownWords: [String!]!
      "Where the thing is to go, in a command such as 'put X in Y'."
      destination: Destination
      "Who is to get the thing, in a command such as 'give me X'."
      recipient: Term
      "The reply to a where-question about one thing."
      answer: String
      "What the words fit as well, if effort has settled what was meant."
      passedOver: [Term!]
    }
    type Destination {
      "How the thing is to stand to it, such as \`isIn\`."
      property: Term!
      "Its description, about \`?0\`."
      triples: [Triple!]!
      "The things that may be meant."
      candidates: [Term!]!
      "Set when there are several candidates."
      question: String
    }
  `,
  resolvers: {
    Query: {
      describe: (_, given, { world }) => world.dialogue.describe(given),
      understand: (_, given, { world, mayWrite }) =>
        world.dialogue.understand({ ...given, remember: mayWrite }),
    },
  },
};
