import { z } from "zod";
import { EFFORTS } from "../../assessment/index.js";
import { jointsSchema, pointSchema, quaternionSchema } from "../../geometry/index.js";

/** The parts that each action must be given, and those that it may be. */
const PARTS = {
  PICK: [["object"], []],
  PLACE: [["object"], ["support"]],
  STACK: [["object", "support"], []],
  PLACE_REACHABLE: [["object", "recipient"], ["support"]],
  NAVIGATE: [["target"], []],
  HAND_OVER: [["object", "recipient"], []],
  SHOW: [["object", "recipient"], []],
  GIVE: [["object", "recipient"], []],
  MAKE_ACCESSIBLE: [["object", "recipient"], ["support"]],
  HIDE: [["object", "recipient"], ["support"]],
  PUT_AWAY: [["object", "recipient"], ["support"]],
  HIDE_AWAY: [["object", "recipient"], ["support"]],
  PERFORM: [["task", "object", "recipient"], ["support"]],
} as const;

export type ActionName = keyof typeof PARTS;

const term = z.string("must be a name");
const fact = z.union(
  [
    z.strictObject({ subject: term, predicate: term, object: term }),
    z
      .tuple([term, term, term])
      .readonly()
      .transform(([subject, predicate, object]) => ({ subject, predicate, object })),
  ],
  "must have a subject, a predicate and an object",
);
const facts = z.array(fact, "must be a list of facts").readonly().default([]);
export const effortSchema = z.enum(EFFORTS);
const [position, orientation] = [pointSchema.readonly(), quaternionSchema.readonly()];

export const actionRequest = z
  .strictObject({
    action: z.enum(Object.keys(PARTS) as ActionName[]),
    agent: term,
    object: term.optional(),
    /** What to put it on or in. By default, the nearest that will do. */
    support: term.optional(),
    recipient: term.optional(),
    /** What to go to. */
    target: term.optional(),
    /** One that has been learnt. */
    task: term.optional(),
    /** Facts that must hold afterwards, and facts that must not. */
    constraints: facts,
    forbidden: facts,
    maxEffort: effortSchema.optional(),
    /** By default, `maxEffort`. */
    recipientEffort: effortSchema.optional(),
    // Each of these pins a choice.
    hand: z.string().optional(),
    approach: z.enum(["TOP", "SIDE"]).optional(),
    grasps: z
      .array(z.object({ position, orientation }))
      .min(1, "needs at least one grasp")
      .readonly()
      .optional(),
    /** How the recipient of a handover takes hold. */
    taking: z.strictObject({ hand: z.string(), position, orientation }).optional(),
    position: position.optional(),
    orientation: orientation.optional(),
    /** It may be let go of over a container that the hand does not fit into. */
    mayDrop: z.boolean().default(false),
    /** Where an arm goes when it has let go. By default, where it was before anything was planned. */
    rest: jointsSchema.optional(),
    /** Postures from which inverse kinematics starts. */
    near: z.array(jointsSchema).readonly().default([]),
    /** The cheapest of so many alternatives comes first. */
    ranked: z.int("must be a whole number").min(1).max(100).default(1),
  })
  .superRefine((request, context) => {
    const [needed, allowed]: readonly (readonly string[])[] = PARTS[request.action];
    for (const part of ["object", "support", "recipient", "target", "task"] as const) {
      const isGiven = request[part] !== undefined;
      if (isGiven ? ![...needed, ...allowed].includes(part) : needed.includes(part))
        context.addIssue({
          code: "custom",
          path: [part],
          message: `${isGiven ? "has no meaning for" : "is needed by"} ${request.action}`,
        });
    }
  });

/** A geometric action, as a domain or a caller asks for it. */
export type ActionRequest = z.input<typeof actionRequest>;
export type CheckedRequest = z.output<typeof actionRequest>;
