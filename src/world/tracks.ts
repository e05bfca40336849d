import type { Tracker } from "../assessment/index.js";
import type { Beliefs } from "../beliefs/index.js";
import { core, rdf } from "../knowledge/index.js";

/** The source of the types under which bodies are reported. */
export const SCENE = "scene";
/** The source of guesses at where vanished things are. */
export const GUESS = "guess";

/** Puts the tracker's staged bodies in the true scene, with their types, and makes agents of those that are. */
export function applyTracks(beliefs: Beliefs, tracker: Tracker): Beliefs {
  const { truth } = beliefs;
  tracker.remeasure(truth.scene.agents, truth.knowledge.facts);
  const tracks = tracker.changes();
  if (tracks.size === 0) return beliefs;

  const knowledge = truth.knowledge.edit((draft) => {
    for (const [id, track] of tracks) {
      const old = truth.scene.get(id);
      // A guess at where a thing is ends when it turns up.
      if (track && !old)
        for (const fact of draft.assertedBy(GUESS, id, 0, 0)) draft.retract(draft.table.triple(fact), GUESS);
      if (old && track && old.state.type === track.settled.state.type) continue;
      // Someone who leaves the scene is still a person.
      if (!track && beliefs.agents.has(id)) continue;
      for (const fact of draft.assertedBy(SCENE, id, rdf.type, 0))
        draft.retract(draft.table.triple(fact), SCENE);
      const type =
        track &&
        (track.settled.state.type ?? (draft.has(id, rdf.type, 0) || track.settled.isArea ? 0 : core.Object));
      if (type) draft.assert([id, rdf.type, type], SCENE);
    }
  });
  const scene = truth.scene.with(new Map([...tracks].map(([id, track]) => [id, track?.settled])));
  let next = beliefs.withView({ ...truth, knowledge, scene });
  for (const [id, track] of tracks)
    if (track?.kind && !next.agents.has(id)) next = next.withAgent(id, track.kind);
  return next;
}
