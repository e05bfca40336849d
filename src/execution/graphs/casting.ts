import type { JointPositions } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { armsOf, type Candidate, Limb } from "../../motion/index.js";
import type { Act, Brief, Performer, Task } from "../../planning/index.js";
import { minBy, obtain, unique, within } from "../../support/index.js";
import { robotsOf } from "../itinerary.js";
import type { Surroundings } from "../surroundings.js";

/** One of those who are able to do an action. */
export interface Role {
  /** As the action names it. */
  readonly name: string;
  /** Robots first. */
  readonly agents: readonly Term[];
  readonly hand?: string;
  readonly isPeoples: boolean;
}

/** Says who in the team an action's performers are. */
export class Casting {
  /** Arms go back to where they were when the task began, though an arc may have ended with one stretched out. */
  readonly rests: Record<Term, JointPositions> = {};
  private readonly roles = new Map<string, readonly Role[]>();

  constructor(
    private readonly task: Task,
    private readonly brief: Brief,
    private readonly surroundings: Surroundings,
  ) {
    const venue = surroundings.venue();
    for (const robot of venue.scene.agents) {
      const mechanism = robot.state.shape?.mechanism;
      const joints = mechanism?.tree.joints.filter(({ motion }) => motion !== "none") ?? [];
      const rest = joints.map(({ name }) => [name, mechanism?.positions[name] ?? 0]);
      if (mechanism) this.rests[venue.nameOf(robot)] = Object.fromEntries(rest);
    }
    // A name that stands for nobody is refused before anything moves.
    for (const act of task.acts ?? []) this.rolesFor(act);
  }

  /** Agents outside the team are left out. */
  rolesFor({ by }: Act): readonly Role[] {
    const isInTeam = ({ agents }: Role): boolean =>
      agents.every((agent) => this.brief.agents.includes(agent));
    const rolesOf = (name: string) => obtain(this.roles, name, () => [this.roleOf(name)].filter(isInTeam));
    return typeof by === "string" ? rolesOf(by) : by.flatMap(rolesOf);
  }

  candidateFor({ manipulates, goesTo, duration }: Act, { name, agents, hand }: Role): Candidate {
    const [agent] = agents;
    return {
      performer: name,
      agent,
      hand,
      seconds: typeof duration === "object" ? duration[name] : duration,
      manipulates: manipulates && { hand, ...manipulates, agent },
      goesTo: name.includes("+") ? undefined : goesTo,
    };
  }

  private roleOf(name: string): Role {
    const { task, brief, surroundings } = this;
    const performers = name.split("+").map((each) => {
      const own = Object.hasOwn(task.performers, each) ? task.performers[each] : this.usualPerformer(each);
      return { ...own, agent: within(`The performer ${each}`, () => surroundings.agentNamed(own.agent)) };
    });
    const named = unique(performers.map(({ agent }) => agent));
    const robots = robotsOf(brief, named);
    // Two hands of one robot are no single hand that could be simulated.
    const hand = performers.length === 1 ? performers[0].hand : undefined;
    return { name, agents: unique([...robots, ...named]), hand, isPeoples: robots.length === 0 };
  }

  /** The names that action lists usually have stand for the team's one person, and for parts of its first robot. */
  private usualPerformer(name: string): Performer {
    const {
      agents: [agent],
      people,
    } = this.brief;
    if (name === "Human" && people.length === 1) return { agent: people[0] };
    if (name === "Base") return { agent };
    if (name !== "LeftArm" && name !== "RightArm") return { agent: name };
    const venue = this.surroundings.venue();
    const body = venue.scene.agent(venue.names.parse(agent));
    const leftwards = (hand: string): number =>
      body ? new Limb(venue, body, hand).shoulder.clone().applyMatrix4(body.matrix.clone().invert()).y : 0;
    return {
      agent,
      hand: minBy(body ? armsOf(venue, body) : [], (hand) => leftwards(hand) * (name === "LeftArm" ? -1 : 1)),
    };
  }
}
