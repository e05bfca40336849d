import { GEOMETRY } from "../../assessment/index.js";
import { type Facts, type IdTriple, inverses } from "../../knowledge/index.js";
import type { Outcome } from "../../motion/index.js";
import type { Change } from "./change.js";

/** The effects that an action declares, with those that its geometry promises. Geometry has the last word on what it assesses. */
export function promised(declared: Change, { venue, added, removed }: Outcome): Change {
  const { facts, scene, parts } = venue;
  const assessed = new Set(parts.assessor.properties.values());
  const isOwn = ([subject, property, value]: IdTriple): boolean =>
    !scene.get(subject) ||
    !scene.get(value) ||
    ![property, ...inverses(facts, property)].some((each) => assessed.has(each));
  return {
    add: [...declared.add.filter((triple) => isOwn(triple) || facts.has(...triple)), ...added],
    remove: [...declared.remove.filter((triple) => isOwn(triple) || !facts.has(...triple)), ...removed],
  };
}

/**
 * All else that has changed with the scene. What is left of what is the robot's own view, so someone else is given none
 * of that, and loses what they believed of it about whatever has moved.
 */
export function ramifications({ trial, venue }: Outcome, others?: Facts): Change {
  const [before, after] = [trial.venue.facts, venue.facts];
  const changed = after
    .statedSince(before)
    .filter((fact) => before.isAssertedBy(fact, GEOMETRY) !== after.isAssertedBy(fact, GEOMETRY));
  const [add, remove] = [true, false].map((holds) =>
    changed.filter((fact) => after.isAsserted(fact) === holds).map((fact) => after.table.triple(fact)),
  );
  if (!others) return { add, remove };
  const viewpoints = [...venue.parts.assessor.properties].flatMap(([relation, property]) =>
    relation.kind === "pair" && relation.fromViewpoint ? property : [],
  );
  const stale = venue.scene
    .changesSince(trial.venue.scene)
    .flatMap(({ id }) =>
      viewpoints.flatMap((property) => [...others.find(id, property, 0), ...others.find(0, property, id)]),
    );
  const isShared = ([, property]: IdTriple): boolean => !viewpoints.includes(property);
  return {
    add: add.filter(isShared),
    remove: [...remove.filter(isShared), ...stale.map((fact) => others.table.triple(fact))],
  };
}
