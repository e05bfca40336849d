import type { Term } from "../../knowledge/index.js";
import type { Act, Difference } from "../../planning/index.js";
import { type Action, textOf } from "../itinerary.js";
import { evidenceFor, sentence } from "../recognition.js";
import type { Sighting } from "../sightings.js";
import type { Surroundings } from "../surroundings.js";
import type { Casting, Role } from "./casting.js";
import { callOf, type Fork, nextOf, type Way } from "./fork.js";
import { effectsOf } from "./steps.js";

/** What a person has done. */
export interface Deed {
  readonly act: Act;
  readonly role: Role;
}

const isAbout = ({ name, arguments: given }: Sighting, act: Act): boolean =>
  act.name === name && (!given || callOf(act) === textOf({ name, arguments: given }));

/** Tells what people have done, from what they are reported to do and from how the world looks. */
export class Lookout {
  /** Reported before their turn had come. */
  private early: Sighting[] = [];

  constructor(
    private readonly fork: Fork,
    private readonly casting: Casting,
    private readonly surroundings: Surroundings,
  ) {}

  /** All that a person could do next, on whichever way. */
  openTo(person: Term): Deed[] {
    const deeds = this.fork.ways.flatMap((way) => this.runOf(way, person).slice(0, 1));
    return deeds.filter(
      ({ act }, index) => deeds.findIndex((each) => callOf(each.act) === callOf(act)) === index,
    );
  }

  /** None if it fits no way, or leaves a doubt about its arguments. */
  reported(sighting: Sighting): Deed | undefined {
    const fitting = this.openTo(sighting.agent).filter(({ act }) => isAbout(sighting, act));
    const [begun] = this.fork.begun.flatMap((way) => fitting.filter(({ act }) => act === nextOf(way)));
    return fitting.length === 1 ? fitting[0] : begun;
  }

  /** People do not wait for a robot's report. True if it is one of the later actions of the way. */
  keepIfEarly(sighting: Sighting, way: Way | undefined): boolean {
    const isEarly = way?.acts.slice(way.done + 1).some((act) => isAbout(sighting, act)) ?? false;
    if (isEarly) this.early.push(sighting);
    return isEarly;
  }

  forget(): void {
    this.early = [];
  }

  /** The ways that such an action takes a step further. */
  waysWith({ act, role }: Deed): Way[] {
    const isTheirs = (other: Act): boolean =>
      this.casting.rolesFor(other).some(({ agents }) => agents.includes(role.agents[0]));
    return this.fork.fitting((other) => callOf(other) === callOf(act) && isTheirs(other));
  }

  /**
   * The next action of the run that the facts bear out best. A quick person may be seen only some actions on. What they
   * were `advised` to do counts even if it was so all along, and what robots are `doing` never counts.
   */
  sighted(people: readonly Term[], advised: Act | undefined, doing: readonly Action[]): Deed | undefined {
    const awaited = this.early.length > 0 ? this.reported(this.early[0]) : undefined;
    if (awaited) this.early.shift();
    if (awaited || people.length === 0) return awaited;
    const theirs = new Set(doing.flatMap(({ script }) => script.news.added.map(sentence)));
    const isRobots = ({ added }: Difference): boolean =>
      added.length > 0 && added.every((fact) => theirs.has(sentence(fact)));
    let [best, most]: [Deed | undefined, number] = [undefined, 0];
    for (const way of this.fork.ways)
      for (const run of people.map((person) => this.runOf(way, person)))
        for (const [ahead, { act, role }] of run.entries()) {
          const news = effectsOf(act, role.agents[0]);
          const weight = evidenceFor({ news, beliefs: [] }, this.surroundings);
          if (weight === 0) way.lacked.add(act);
          // That a hand is empty says nothing, unless it is known to have been full.
          const isTelling =
            act === advised || (way.lacked.has(act) && (ahead === 0 || news.added.length > 0));
          if (weight > most && isTelling && !isRobots(news)) [best, most] = [run[0], weight];
        }
    return best;
  }

  /** The actions with which a way goes on, for as long as this person can do them. */
  private runOf({ acts, done }: Way, person: Term): Deed[] {
    const run: Deed[] = [];
    for (const act of acts.slice(done)) {
      const role = this.casting
        .rolesFor(act)
        .find(({ isPeoples, agents }) => isPeoples && agents.includes(person));
      if (!role) break;
      run.push({ act, role });
    }
    return run;
  }
}
