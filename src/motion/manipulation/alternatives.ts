import { Drawn, taken } from "../../support/index.js";
import { handOver } from "./actions/hand-over.js";
import { navigate } from "./actions/navigate.js";
import { perform } from "./actions/perform.js";
import { pick } from "./actions/pick.js";
import { place, placeReachable, stack } from "./actions/place.js";
import { socialAction } from "./actions/social.js";
import type { Outcome } from "./outcome.js";
import type { ActionName } from "./request.js";
import type { Trial } from "./trial.js";

const ACTIONS: Readonly<Record<ActionName, (trial: Trial) => Iterable<Outcome>>> = {
  PICK: pick,
  PLACE: place,
  STACK: stack,
  PLACE_REACHABLE: placeReachable,
  NAVIGATE: navigate,
  HAND_OVER: handOver,
  SHOW: socialAction("SHOW"),
  GIVE: socialAction("GIVE"),
  MAKE_ACCESSIBLE: socialAction("MAKE_ACCESSIBLE"),
  HIDE: socialAction("HIDE"),
  PUT_AWAY: socialAction("PUT_AWAY"),
  HIDE_AWAY: socialAction("HIDE_AWAY"),
  PERFORM: perform,
};

/** Each is worked out only when it is asked for, and no two end alike. Their motions have yet to be searched for. */
export function* alternativesOf(trial: Trial): Generator<Outcome> {
  const { action, ranked } = trial.request;
  const all = new Drawn(ACTIONS[action](trial));
  yield* [...taken(all, ranked)].sort((one, other) => one.cost - other.cost);
  for (let index = ranked; all.at(index); index++) yield all.at(index) as Outcome;
}
