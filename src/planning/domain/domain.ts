import { badInput, validate, within } from "../../support/index.js";
import type { Definition, RobotEffects } from "./calls.js";
import type { HumanContext, RobotContext, TeamContext } from "./contexts.js";
import { type DomainOptions, domainOptionsSchema, type Settings } from "./options.js";
import { Repertoire } from "./repertoire.js";
import type { SocialRule } from "./social-rules.js";

/** A planning domain: how the robot can do its tasks, how a person is expected to do theirs, and how a team can share its. */
export class Domain {
  readonly robot = new Repertoire<RobotContext, RobotEffects>("robot");
  readonly human = new Repertoire<HumanContext>("human");
  readonly team = new Repertoire<TeamContext>("team");
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  readonly socialRules: SocialRule[] = [];

  constructor(
    readonly name: string,
    options: DomainOptions = {},
  ) {
    this.settings = within(`The options of ${name}`, () => validate(domainOptionsSchema, options));
  }

  /** Adds social costs to each way through a plan. */
  penalise(...rules: SocialRule[]): void {
    if (!rules.every((rule) => typeof rule?.cost === "function" && rule.name))
      throw badInput("A social rule needs a name and a cost function.");
    this.socialRules.push(...rules);
  }

  /** @internal */
  get needsScene(): boolean {
    return this.settings.motion || this.definitions.some(({ action }) => action?.manipulates);
  }

  /** @internal */
  get definitions(): Definition[] {
    return [this.robot, this.human, this.team].flatMap(({ definitions }) => [...definitions.values()]);
  }
}
