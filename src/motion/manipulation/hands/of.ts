import type { AgentBody } from "../../../geometry/index.js";
import type { Trial } from "../trial.js";
import type { Hands } from "./hands.js";
import { JointedHands } from "./jointed.js";
import { armsOf } from "./limb.js";
import { PlainHands } from "./plain.js";

/** As they are when the action begins. */
export function handsIn(trial: Trial, agent: AgentBody = trial.agent): Hands {
  return (armsOf(trial.venue, agent).length > 0 ? JointedHands : PlainHands).of(trial, agent);
}
