import { type AgentBody, type Body, yawOf } from "../../../geometry/index.js";
import { badInput, located } from "../../../support/index.js";
import type { Venue } from "../../venue.js";
import type { CostField, CostLayer, LayerContext, Whereabouts } from "../layer.js";

/** A user's layer, whose faults are named. */
export function own(layer: CostLayer, venue: Venue, agent: AgentBody): CostField | undefined {
  const blamed = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw located(`The cost layer ${layer.name}`, error);
    }
  };
  const field = blamed(() => layer.over(contextOf(venue, agent)));
  if (!field) return undefined;
  return (x, y) =>
    blamed(() => {
      const cost = field(x, y);
      if (typeof cost === "number" && cost >= 0) return cost;
      throw badInput(`it gives ${cost}, and must give a number from 0 up.`);
    });
}

function contextOf(venue: Venue, agent: AgentBody): LayerContext {
  const { names, facts, scene } = venue;
  const whereabouts = (body: Body): Whereabouts => {
    const { position, orientation } = body.state;
    return { id: venue.nameOf(body), x: position.x, y: position.y, heading: yawOf(orientation) };
  };
  return {
    agent: whereabouts(agent),
    people: venue.people.map(whereabouts),
    body(name) {
      const body = scene.get(names.parse(name));
      return body && whereabouts(body);
    },
    holds: (subject, predicate, object) => facts.has(...names.parseTriple({ subject, predicate, object })),
    objects: (subject, predicate) =>
      facts.objects(names.parse(subject), names.parsePredicate(predicate)).map((term) => names.format(term)),
    subjects: (predicate, object) =>
      facts.subjects(names.parsePredicate(predicate), names.parse(object)).map((term) => names.format(term)),
  };
}
