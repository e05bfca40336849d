import type { Term } from "../../knowledge/index.js";
import { type Mentions, type Remark, sayRemark } from "../../language/index.js";
import { badInput, notFound } from "../../support/index.js";
import type { Role } from "../domain/calls.js";
import type {
  Context,
  Event,
  HumanContext,
  Mind,
  MotionOracle,
  RobotContext,
  TeamContext,
} from "../domain/contexts.js";
import type { Brief } from "../problem.js";
import { eventOf, History, type Moment } from "./moment.js";
import { Hindsight, type Scenario } from "./scenario.js";

/** The places of the two agents who take turns, among a scenario's agents and a moment's beliefs. */
export const ROBOT = 0;
export const HUMAN = 1;

/** Every part is worked out only when a domain reads it. */
abstract class Reading implements Context {
  readonly #scenario: Scenario;
  readonly #moment: Moment;
  readonly #own: number;

  constructor(scenario: Scenario, moment: Moment, own: number) {
    this.#scenario = scenario;
    this.#moment = moment;
    this.#own = own;
  }

  get self(): Term {
    return this.#scenario.agents[this.#own];
  }

  get beliefs(): Mind {
    return this.mindOf(this.#own);
  }

  get describe(): Context["describe"] {
    return (target, wording = {}) => {
      const person =
        wording.hearer === undefined || this.#own !== ROBOT ? HUMAN : this.placeOf(wording.hearer);
      const { beliefs } = this.#moment;
      return this.#scenario.imagination.describe(target, wording, {
        person: this.agent(person),
        beliefs: beliefs[person],
        truth: beliefs[ROBOT],
        speaker: this.self,
        hearer: this.agent(this.#own === ROBOT ? person : ROBOT),
      });
    };
  }

  get motion(): MotionOracle {
    return (this.#moment.staging ?? this.#scenario.studio.start).motion;
  }

  get last(): Event | undefined {
    this.#scenario.lookBack(Hindsight.Last);
    let entry = this.#moment.history;
    while (entry && !this.knowsOf(entry)) entry = entry.previous;
    return entry && eventOf(entry);
  }

  get trace(): Event[] {
    this.#scenario.lookBack(Hindsight.Trace);
    return History.entries(this.#moment.history)
      .filter((entry) => this.knowsOf(entry))
      .map(eventOf);
  }

  protected get agents(): readonly Term[] {
    return this.#scenario.agents;
  }

  protected get brief(): Brief {
    return this.#scenario.brief;
  }

  protected remarkTo(remark: Remark, person: Term, mentions: Mentions): string {
    const { imagination, settings } = this.#scenario;
    const [facts, heard] = [ROBOT, this.placeOf(person)].map((place) => this.#moment.beliefs[place].facts);
    return sayRemark({ facts, heard, names: imagination.names }, settings.language, remark, person, mentions);
  }

  protected agent(place: number): Term {
    if (place >= this.agents.length) throw badInput("it involves a person, but the request names no human.");
    return this.agents[place];
  }

  protected placeOf(agent: Term): number {
    if (!this.agents.includes(agent)) throw notFound("member of the team", agent, this.agents);
    return this.agents.indexOf(agent);
  }

  protected mindOf(place: number): Mind {
    this.agent(place);
    return this.#scenario.imagination.mind(this.#moment.beliefs[place]);
  }

  private knowsOf({ role }: History): boolean {
    return this.#own === ROBOT || role === "human";
  }
}

class RobotReading extends Reading implements RobotContext {
  get human(): Term {
    return this.agent(HUMAN);
  }

  get humanBeliefs(): Mind {
    return this.mindOf(HUMAN);
  }
}

class HumanReading extends Reading implements HumanContext {
  get robot(): Term {
    return this.agent(ROBOT);
  }
}

class TeamReading extends Reading implements TeamContext {
  get team(): readonly Term[] {
    return this.agents;
  }

  get absent(): readonly Term[] {
    return this.brief.absent;
  }

  get remark(): TeamContext["remark"] {
    return (remark, person, mentions) => this.remarkTo(remark, person, mentions);
  }

  get beliefsOf(): TeamContext["beliefsOf"] {
    return (agent) => this.mindOf(this.placeOf(agent));
  }
}

export function contextFor(role: Role, scenario: Scenario, moment: Moment): Context {
  if (role === "human") return new HumanReading(scenario, moment, HUMAN);
  return new (role === "robot" ? RobotReading : TeamReading)(scenario, moment, ROBOT);
}
