import type { Demonstration } from "../../world/index.js";
import type { Topic } from "./topic.js";

export const learning: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The action PERFORM of \`manipulate\` does one of them."
      learntTasks: [LearntTask!]!
    }

    extend type Mutation {
      "Teaches a task by how things stood before and after it was done."
      demonstrate(
        task: Term!
        object: Term!
        "For whom, or against whom, it was done. The task is learnt from their point of view."
        recipient: ID!
        before: SceneInput!
        "By default, the present scene."
        after: SceneInput
        timeout: Float = 10
      ): LearntTask!
      "Says whether a feature is part of the task, whatever the demonstrations suggest."
      answerQuestion(task: Term!, feature: String!, matters: Boolean!): LearntTask!
      "One demonstration, counted from 1, or else the whole task."
      forgetTask(task: Term!, demonstration: Int): LearntTask!
    }

    type LearntTask {
      "By which PERFORM asks for it."
      name: Term!
      "How many it has had."
      demonstrations: Int!
      "All that its demonstrations have in common."
      effects: [LearntEffect!]!
      "Those of them that nothing more concrete implies."
      clause: [LearntEffect!]!
      "About effects that most demonstrations had, but too few to be sure of."
      questions: [Question!]!
    }
    "Such as \`reachChange\` and \`EASIER\`."
    type LearntEffect {
      "What is compared, before and after."
      feature: String!
      "How it came out."
      value: String!
    }
    type Question {
      "What is compared, before and after."
      feature: String!
      "How it came out in most demonstrations."
      value: String!
      "The demonstrations that went otherwise, counted from 1."
      dissenting: [Int!]!
      "The question in words."
      text: String!
    }
  `,
  resolvers: {
    Query: { learntTasks: (_, __, { world }) => world.learning.tasks() },
    Mutation: {
      demonstrate: (_, given, { world }) => world.learning.demonstrate(given as Demonstration),
      answerQuestion: (_, given, { world }) => world.learning.answer(given),
      forgetTask: (_, given, { world }) => world.learning.forget(given),
    },
  },
};
