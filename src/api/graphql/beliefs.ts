import { subscription } from "./stream.js";
import type { Topic } from "./topic.js";

export const beliefs: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The robot first."
      agents: [Agent!]!
      "Where the agent's beliefs about the world differ from those one level up."
      divergences(agent: [ID!]!, subject: Term, predicate: Term): [Divergence!]!
    }

    extend type Mutation {
      "An agent without a body, who knows the common ground. Adding one again changes nothing."
      addAgent(id: ID!, kind: AgentKind = HUMAN): Agent!
      "Forgets the agent's beliefs and body, in everyone's view."
      removeAgent(id: ID!): Revision!
      """
      The hearer now believes these facts, and drops the beliefs that they rule out.
      Being told where a body is moves it in their believed scene.
      """
      tell(hearer: ID!, facts: [TripleInput!]!, speaker: ID): Revision!
    }

    extend type Subscription {
      "The divergences that appear and end from now on."
      divergenceChanged(agent: [ID!]!): DivergenceChange!
    }

    enum AgentKind { HUMAN ROBOT }
    type Agent {
      "Its name, which is also that of its body."
      id: ID!
      "A robot is commanded, and a person is asked."
      kind: AgentKind!
    }
    "FALSE_BELIEF: the agent holds a fact that is not so. UNAWARE: the agent lacks a fact that is."
    enum DivergenceKind { FALSE_BELIEF UNAWARE }
    type Divergence {
      "Whether the agent has it wrong, or lacks it."
      kind: DivergenceKind!
      "On which the two views differ."
      fact: Triple!
    }
    type DivergenceChange {
      "Where the log ends after the write."
      cursor: Cursor!
      "Those that have begun."
      appeared: [Divergence!]!
      "Those that have ended."
      resolved: [Divergence!]!
    }
  `,
  resolvers: {
    Query: {
      agents: (_, __, { world }) => world.agents.list(),
      divergences: (_, given, { world }) => world.agents.divergences(given),
    },
    Mutation: {
      addAgent: (_, given, { world }) => world.agents.add(given),
      removeAgent: (_, given, { world }) => world.agents.remove(given),
      tell: (_, given, { world }) => world.agents.tell(given),
    },
    Subscription: {
      divergenceChanged: subscription(({ world }, given, push) => world.agents.onDivergence(given, push)),
    },
  },
};
