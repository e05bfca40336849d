import type { Beliefs, View } from "../../beliefs/index.js";
import { core, type Draft, type TermId } from "../../knowledge/index.js";
import type { Assessor } from "../assessor.js";
import type { Review } from "../pass.js";
import { Appearances } from "./appearance.js";
import { observe, type Reality } from "./observation.js";

/** How deep perception goes: what Bob sees, and what Bob sees Alice see. */
const ORDERS = 2;

interface Assessed {
  readonly view: View;
  readonly review?: Review;
}

/**
 * Completes a transaction. `after` has the new true scene and any direct edits. In the result every view's spatial
 * facts fit its scene, and every agent has learnt what it could perceive.
 */
export function perceive(before: Beliefs, after: Beliefs, assessor: Assessor): Beliefs {
  if (!before.hasBodies && !after.hasBodies) return after;
  const { truth, self } = after;
  const views = [assessed(truth, (draft) => assessor.assess(draft, before.truth.scene, truth.scene, self))];
  // The list grows as each view yields those within it.
  for (const { view, review } of views) {
    if (view.path.length === ORDERS) continue;
    const reality = realityOf(before.view(view.path), view, review);
    const appearances = new Appearances(reality);
    for (const agent of after.agents.keys()) {
      if (agent === (view.path.at(-1) ?? self)) continue;
      const path = [...view.path, agent];
      const inner = after.view(path);
      const updated = update(before.view(path), inner, reality, appearances, assessor);
      if (updated.view !== inner || path.length < ORDERS) views.push(updated);
    }
  }
  return after.withViews(views.map(({ view }) => view));
}

function assessed(view: View, write: (draft: Draft) => Review | undefined): Assessed {
  let review: Review | undefined;
  const knowledge = view.knowledge.edit((draft) => {
    review = write(draft);
  });
  return { view: { ...view, knowledge }, review };
}

function update(
  old: View,
  view: View,
  reality: Reality,
  appearances: Appearances,
  assessor: Assessor,
): Assessed {
  const agent = view.path[view.path.length - 1];
  const observer = isInSight(reality.after, agent) ? reality.after.scene.agent(agent) : undefined;
  const observation = observer && observe(view, observer, reality);
  const scene = observation?.scene ?? withoutOwnBody(view, agent, reality.after);
  if (!observation && !view.watching && scene === old.scene) return { view };
  const ghosts = observation?.ghosts ?? view.ghosts;
  const precedent = observation && { facts: reality.after.knowledge.facts, ghosts, review: reality.review };
  return assessed({ ...view, scene, ghosts, watching: observer !== undefined }, (draft) => {
    if (observation) appearances.teach(draft, observation);
    return assessor.assess(draft, old.scene, scene, agent, precedent);
  });
}

function realityOf(before: View, after: View, review: Review | undefined): Reality {
  const movedBodies = after.scene.changesSince(before.scene).map(({ id }) => id);
  return {
    before,
    after,
    review,
    movedBodies,
    ...after.knowledge.facts.changesSince(before.knowledge.facts),
  };
}

/** A person credits another with seeing only while they can see the other. The robot knows where everyone is. */
function isInSight({ path, knowledge, watching }: View, agent: TermId): boolean {
  return (
    path.length === 0 || (watching && knowledge.facts.has(agent, core.isVisibleBy, path[path.length - 1]))
  );
}

/** Someone who has left the scene knows that they have. */
function withoutOwnBody({ scene }: View, agent: TermId, above: View): View["scene"] {
  return above.scene.get(agent) ? scene : scene.with(new Map([[agent, undefined]]));
}
