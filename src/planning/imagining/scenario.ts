import type { KnowledgeBase, Names, Term } from "../../knowledge/index.js";
import type { Lexicons } from "../../language/index.js";
import type { Venue } from "../../motion/index.js";
import type { Domain } from "../domain/domain.js";
import type { Settings } from "../domain/options.js";
import type { Brief } from "../problem.js";
import { Guard } from "./guard.js";
import { Imagination } from "./imagination.js";
import type { Outlook } from "./outlook.js";
import { Studio } from "./staging.js";

/** The present, from which a plan starts. */
export interface Setting {
  readonly names: Names;
  readonly lexicons: Lexicons;
  /** One for each of the brief's agents. */
  readonly beliefs: readonly KnowledgeBase[];
  /** Called only for a domain that asks the motion planners. */
  venue(): Venue;
}

/** How far back a domain has been seen to look: not at all, at the last action, or at the whole trace. */
export enum Hindsight {
  None,
  Last,
  Trace,
}

/** All that stays the same throughout one search. */
export class Scenario {
  readonly guard = new Guard();
  readonly imagination: Imagination;
  readonly settings: Settings;
  readonly agents: readonly Term[];
  readonly start: readonly Outlook[];
  readonly studio: Studio;
  hindsight = Hindsight.None;

  constructor(
    readonly domain: Domain,
    readonly brief: Brief,
    { names, lexicons, beliefs, venue }: Setting,
  ) {
    this.settings = { ...domain.settings, ...brief.options };
    this.agents = brief.agents;
    this.studio = new Studio(domain.needsScene ? venue : undefined, this.settings);
    this.imagination = new Imagination(names, lexicons, beliefs[0], this.settings.language);
    this.start = beliefs.map((knowledge) => this.imagination.outlooks.of(knowledge));
  }

  lookBack(hindsight: Hindsight): void {
    this.hindsight = Math.max(this.hindsight, hindsight);
  }
}
