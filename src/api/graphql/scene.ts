import { setTimeout as sleep } from "node:timers/promises";
import type { BodyInput } from "../../geometry/index.js";
import { badInput } from "../../support/index.js";
import type { SceneChange } from "../../world/index.js";
import type { SubscriptionSceneChangedArgs } from "../generated.js";
import { subscription } from "./stream.js";
import type { Topic } from "./topic.js";

const LONGEST_INTERVAL = 3600;

export const scene: Topic = {
  schema: /* GraphQL */ `
    extend type Query {
      "The scene as the agent believes it to be."
      bodies(agent: [ID!]): [Body!]!
      """
      The triangles of a solid, about the middle of its box and in its axes.
      Base64 of little-endian 32-bit floats, nine for each triangle.
      """
      mesh(id: ID!): String!
      "The least effort with which the agent could see, reach or grasp a body."
      ability(agent: ID!, to: AbilityKind!, target: Term!): Ability!
      """
      Where a task can be done, best first. \`maxEffort\` is what either agent may spend, WHOLE_BODY by default.
      Where the task denies the recipient an ability, it is also what must not be enough for them.
      """
      places(task: PlaceTask!, performer: ID!, recipient: ID!, object: Term!, maxEffort: Effort, limit: Int = 20): Places!
      "The least effort, short of walking, to see or reach each cell of a grid. By default 3 × 3 × 2.5 m around the agent."
      effortMap(agent: ID!, to: AbilityKind!, centre: [Float!], size: [Float!], cell: Float = 0.05): EffortMap!
    }

    extend type Mutation {
      "Answers once the facts and everyone's beliefs reflect the new scene."
      updateScene(
        upsert: [BodyInput!]
        remove: [ID!]
        "Bodies that perception has lost sight of. They ride with what carries them, and lapse if nothing hides them."
        lost: [ID!]
        "When the frame was taken. A body ignores a frame that is older than its last."
        time: DateTime
      ): Revision!
    }

    extend type Subscription {
      """
      The scene as the agent believes it to be: all bodies first, and then what changes, however little.
      What happens within \`interval\` seconds of an event, or while the client is behind, comes as one event.
      """
      sceneChanged(agent: [ID!], interval: Float = 0): SceneChange!
    }

    "Fields left out keep their values. A body whose type is Human or Robot is an agent."
    input BodyInput {
      "The name by which facts refer to it."
      id: ID!
      "Its class."
      type: Term
      "Agents have a default body."
      shape: ShapeInput
      "The centre of a primitive, the origin of a mesh, the floor point under an agent."
      position: [Float!]
      "A quaternion."
      orientation: [Float!]
      "Instead of \`orientation\`: rotation about z."
      yaw: Float
      "Of an agent."
      posture: Posture
      "The point that an agent looks at. Null lets it look ahead."
      lookAt: [Float!]
      "The tracked point between an agent's eyes, which also gives its lean and posture. Null ends the tracking."
      head: [Float!]
      "The tracked centre of the hand. Null ends the tracking."
      leftHand: [Float!]
      "The tracked centre of the hand. Null ends the tracking."
      rightHand: [Float!]
      "Joint positions by name."
      joints: JSON
      "Solid, but does not block sight."
      transparent: Boolean
    }
    "Exactly one field."
    input ShapeInput {
      "Sizes along x, y, z."
      box: [Float!]
      "A thin-walled box that is open at the top. Sizes along x, y, z."
      container: [Float!]
      "Radius, height."
      cylinder: [Float!]
      "Radius."
      sphere: Float
      "A region that blocks nothing, such as a room. Sizes along x, y, z."
      area: [Float!]
      "STL, OBJ, glTF or Collada, by path inside the world's folder or one of its asset roots."
      mesh: String
      "By path, like a mesh."
      urdf: String
      "Several shapes, fixed to each other."
      parts: [PartInput!]
    }
    input PartInput {
      "What the part is."
      shape: ShapeInput!
      "In the frame of the whole."
      position: [Float!]
      "A quaternion, in the frame of the whole."
      orientation: [Float!]
    }
    enum Posture { STANDING SITTING }
    type Body {
      "The name by which facts refer to it."
      id: ID!
      "As it was reported."
      type: Term
      "The centre of a primitive, the origin of a mesh, the floor point under an agent."
      position: [Float!]!
      "A quaternion."
      orientation: [Float!]!
      "As a ShapeInput. Null for an agent's default body."
      shape: JSON
      "Solid, but does not block sight."
      transparent: Boolean!
      "A region that blocks nothing."
      isArea: Boolean!
      "Null for what is no agent."
      posture: Posture
      "Null for what is no agent."
      figure: Figure
      "What its shape is made of, with the joints as they stand. An agent's default body has none."
      solids: [Solid!]!
      "The positions that have been given, by name."
      joints: JSON
      "The pose in the world of each link of a URDF."
      links: [Link!]!
      "Things can be put on it. Found from its shape alone."
      isSupport: Boolean!
      "Things can be put into it. Found from its shape alone."
      isContainer: Boolean!
    }
    type Link {
      "As in the URDF."
      name: String!
      "Of its origin."
      position: [Float!]!
      "A quaternion."
      orientation: [Float!]!
    }
    "Where an agent's senses and limbs are, in the world."
    type Figure {
      "The point between its eyes."
      eye: [Float!]!
      "A unit vector."
      gaze: [Float!]!
      "The whole angles, across and up."
      fieldOfView: [Float!]!
      "About which it leans."
      hip: [Float!]!
      "From which its arms reach."
      shoulders: [[Float!]!]!
      "Null unless it is tracked."
      leftHand: [Float!]
      "Null unless it is tracked."
      rightHand: [Float!]
    }
    "A cylinder's axis is z."
    enum SolidKind { BOX CYLINDER SPHERE MESH }
    "Its size and pose are those of the box that just holds it, in the body's frame."
    type Solid {
      "What fills the box."
      kind: SolidKind!
      "Along x, y and z."
      size: [Float!]!
      "Of its middle."
      position: [Float!]!
      "A quaternion."
      orientation: [Float!]!
      "For \`Query.mesh\`. An id always stands for the same triangles."
      mesh: ID
    }
    type SceneChange {
      "Bodies that are new, or have changed in shape, joints, type or transparency."
      upserted: [Body!]!
      "Bodies that have changed only in position, orientation, posture or figure."
      moved: [Body!]!
      "Bodies that are no longer in it."
      removed: [ID!]!
    }
    enum AbilityKind { SEE REACH GRASP }
    "Least to most. For sight, LIMB is the head; for reach, the arm."
    enum Effort { NONE LIMB TORSO WHOLE_BODY DISPLACEMENT IMPOSSIBLE }
    type Ability {
      "The least that will do."
      effort: Effort!
      "What stands in the way in the current posture, nearest first."
      blockers: [Term!]!
      "For sight: the share of the current field of view that the target fills."
      visibility: Float
    }
    enum PlaceTask { GIVE SHOW MAKE_ACCESSIBLE HIDE PUT_AWAY HIDE_AWAY }
    "Why something cannot be done, and what would make it possible."
    type Infeasible {
      "What stands in the way, as a sentence."
      reason: String!
      "What would make it possible, as sentences."
      advice: [String!]!
    }
    type Places {
      "The best first."
      places: [Place!]!
      "Why there are none."
      failure: Infeasible
    }
    type Place {
      "The \`position\` to give the object."
      position: [Float!]!
      "Null in the air."
      support: Term
      "To bring the object there."
      performerEffort: Effort!
      "For what the task denies the recipient, if it denies anything, and otherwise for what it grants."
      recipientEffort: Effort!
    }
    type EffortMap {
      "The corner with the least coordinates."
      origin: [Float!]!
      "The length of a cell's side."
      cell: Float!
      "Cells along x, y and z."
      counts: [Int!]!
      "One digit a cell, along x first, then y, then z: from 0 for NONE to 5 for IMPOSSIBLE."
      efforts: String!
    }
  `,
  resolvers: {
    Query: {
      bodies: (_, given, { world }) => world.scene.bodies(given),
      mesh: (_, given, { world }) => Buffer.from(world.scene.mesh(given).buffer).toString("base64"),
      ability: (_, given, { world }) => world.abilities.ability(given),
      places: (_, given, { world }) => world.abilities.places(given),
      effortMap: (_, given, { world }) => world.abilities.effortMap(given),
    },
    Mutation: {
      updateScene: (_, { upsert, ...given }, { world }) =>
        world.scene.update({ ...given, upsert: upsert as BodyInput[] | undefined }),
    },
    Subscription: {
      sceneChanged: subscription<SubscriptionSceneChangedArgs, SceneChange>(
        ({ world, subscriber }, { agent, interval = 0 }, push) => {
          if (!(interval >= 0 && interval <= LONGEST_INTERVAL))
            throw badInput(`interval must be from 0 to ${LONGEST_INTERVAL} seconds.`);
          return world.scene.onChange({ agent }, async (change) => {
            push(change);
            await sleep(1000 * interval, undefined, { ref: false });
            await subscriber?.drained();
          });
        },
      ),
    },
  },
};
