import { DISPLACEMENT, type Level, levelOf, WHOLE_BODY } from "../../assessment/index.js";
import type { AgentBody, Body } from "../../geometry/index.js";
import type { IdTriple, Term, Triple } from "../../knowledge/index.js";
import { badInput, notFound, seededRandom } from "../../support/index.js";
import type { MotionSettings } from "../settings.js";
import type { Venue } from "../venue.js";
import { withEvidentHolds } from "./holding.js";
import type { Leg } from "./legs.js";
import type { CheckedRequest } from "./request.js";
import { type Snag, Snags } from "./snags.js";

/** One request in one scene, with all that its candidates share. */
export class Trial {
  readonly venue: Venue;
  readonly agent: AgentBody;
  readonly support: Body | undefined;
  readonly constraints: readonly IdTriple[];
  readonly forbidden: readonly IdTriple[];
  readonly settings: MotionSettings["manipulation"];
  readonly random: () => number;
  readonly snags: Snags;

  constructor(
    given: Venue,
    readonly request: CheckedRequest,
    readonly seed: number,
    /** Where it takes up an action that has already come some way. */
    readonly earlier?: { readonly trial: Trial; readonly legs: readonly Leg[] },
  ) {
    const venue = withEvidentHolds(given);
    this.venue = venue;
    this.snags = earlier?.trial.snags ?? new Snags();
    this.agent = venue.agent(request.agent);
    this.support = request.support === undefined ? undefined : this.thing(request.support, "bear");
    this.constraints = request.constraints.map((fact) => this.parse(fact));
    this.forbidden = request.forbidden.map((fact) => this.parse(fact));
    this.settings = venue.settings.manipulation;
    this.random = seededRandom(seed);
    if (request.object !== undefined && this.object === this.support)
      throw badInput("The object and the support must differ.");
    if (request.recipient !== undefined && this.recipient === this.agent && request.action !== "HAND_OVER")
      throw badInput("The agent and the recipient must differ.");
  }

  // The request has been checked to have these wherever its action reads them.

  get object(): Body {
    return this.thing(this.request.object as Term, "be handled");
  }

  get recipient(): AgentBody {
    return this.venue.agent(this.request.recipient as Term);
  }

  /** What the request allows the agent, or else the recipient. */
  capOf({ id, anatomy }: AgentBody): Level {
    const { maxEffort, recipientEffort } = this.request;
    const effort = id === this.agent.id ? maxEffort : (recipientEffort ?? maxEffort);
    return Math.min(effort ? levelOf(effort) : DISPLACEMENT, anatomy.measures.maxEffort);
  }

  /** Only an action that is about going somewhere takes a step. */
  capInPlace(agent: AgentBody): Level {
    return Math.min(this.capOf(agent), WHOLE_BODY);
  }

  hinder(snag: Snag, reason: () => string, blockers?: readonly Body[]): undefined {
    return this.snags.note(snag, reason, blockers);
  }

  nameOf(body: Body): Term {
    return this.venue.nameOf(body);
  }

  private thing(name: Term, verb: "bear" | "be handled"): Body {
    const body = this.venue.body(name);
    if (body.anatomy || body.isArea)
      throw badInput(
        `${name} is an ${body.isArea ? "area" : "agent"}, which cannot ${verb === "bear" ? "bear a thing" : verb}.`,
      );
    return body;
  }

  /** A misspelt name would otherwise look like a task that cannot be done. */
  private parse(fact: Triple): IdTriple {
    const { names, facts, scene, parts } = this.venue;
    const triple = names.parseTriple(fact);
    const [subject, property, value] = triple;
    const assessed = [...parts.assessor.properties.values()];
    if (!assessed.includes(property) && !facts.mentions(property) && !facts.has(0, property, 0))
      throw notFound(
        "property",
        fact.predicate,
        assessed.map((each) => names.format(each)),
      );
    for (const term of [subject, value])
      if (!names.terms.isLiteral(term) && !facts.mentions(term) && !scene.get(term))
        this.venue.body(names.format(term));
    return triple;
  }
}
