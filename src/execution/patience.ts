import { z } from "zod";

const seconds = (fallback: number) => z.number().positive().default(fallback);
const times = (fallback: number, least: number) => z.number().int().min(least).default(fallback);

/** How long the supervisor waits, in seconds, and how often it tries again. */
export const patienceSchema = z.strictObject({
  /** For a robot to connect, and for it to finish a command. An action may have a deadline of its own. */
  deadline: seconds(120),
  /** For a robot to confirm that it has stopped. */
  stopWithin: seconds(5),
  /** For perception to show a precondition or an effect. */
  settleWithin: seconds(2),
  /** For a motion to become possible, since what is in the way may move. */
  blockedFor: seconds(10),
  /** For the simulation of an arc of a task graph. */
  simulateWithin: seconds(60),
  /** A person who may do nothing is then taken to have chosen that. */
  idleAfter: seconds(3),
  /** A person who has to act is then reminded, and again each time that the wait has doubled. */
  promptAfter: seconds(10),
  /** The robot then tries to do without them. */
  giveUpAfter: seconds(60),
  /** An action that has failed this often in a row is not tried again. */
  attempts: times(3, 1),
  /** The most new plans in one execution. */
  replans: times(10, 0),
});

export type Patience = z.output<typeof patienceSchema>;
