import { badInput, validate, within } from "../../support/index.js";
import type { GraphContext } from "../graphs/acts.js";
import type { GraphDefinition, GraphSpecification } from "../graphs/specification.js";
import type { Definition, RobotEffects } from "./calls.js";
import type { HumanContext, RobotContext, TeamContext } from "./contexts.js";
import { type DomainOptions, domainOptionsSchema, type Settings } from "./options.js";
import { type Arguments, Repertoire } from "./repertoire.js";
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
  /** @internal */
  readonly graphs = new Map<string, GraphDefinition>();

  constructor(
    readonly name: string,
    options: DomainOptions = {},
  ) {
    this.settings = within(`The options of ${name}`, () => validate(domainOptionsSchema, options));
  }

  /** A task as an AND/OR graph, or as several that run side by side. `build` is called when the task is started. */
  graph<const Parameters extends readonly string[]>(
    name: string,
    parameters: Parameters,
    build: (
      context: GraphContext,
      ...given: Arguments<Parameters>
    ) => GraphSpecification | readonly GraphSpecification[],
  ): void {
    if (this.graphs.has(name)) throw badInput(`There is already a graph called ${name}.`);
    if (!Array.isArray(parameters) || typeof build !== "function")
      throw badInput(
        `${name} needs a list of parameters, which may be empty, and a function that gives its graph.`,
      );
    this.graphs.set(name, { name, parameters, build: build as unknown as GraphDefinition["build"] });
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

/** For an execution whose steps come from elsewhere. */
export const NO_DOMAIN = new Domain("");
