import { MathUtils } from "three";
import type { AgentBody } from "../../geometry/index.js";
import { seenFrom } from "../../geometry/index.js";
import { numberOf } from "../../knowledge/index.js";
import { badInput } from "../../support/index.js";
import { poseOf } from "../floor/silhouette.js";
import { Walker } from "../floor/walker.js";
import type { Venue } from "../venue.js";
import { Drive, type Twist } from "./drive.js";
import { Fences, outlineOf } from "./fences.js";
import type { Memory } from "./memory.js";
import type { Request } from "./request.js";
import type { BandSettings } from "./settings.js";
import { Timeline } from "./timeline.js";

/** In seconds: the control period until it is known, and the shortest that is planned for. */
const [USUAL_PERIOD, SHORTEST_PERIOD] = [0.1, 0.02];
/** After this many seconds, the last command and bands say nothing of the present. */
const FRESH = 1;

/** The robot and its circumstances, as all the parts of one cycle see them. */
export class Cycle {
  readonly settings: BandSettings;
  readonly robot: AgentBody;
  readonly name: string;
  readonly time: number;
  /** Absent if the caller's clock has gone back. */
  readonly memory: Memory | undefined;
  /** The memory, if it is of a moment ago. */
  readonly recent: Memory | undefined;
  readonly timeline: Timeline;
  readonly drive: Drive;
  /** It knows of no people but those who sit, since the others are not where they will be. */
  readonly walker: Walker;
  readonly afoot: readonly AgentBody[];
  readonly fences: Fences;

  constructor(
    readonly venue: Venue,
    { agent, time, memory, velocity }: Request,
  ) {
    this.settings = venue.settings.bands;
    this.robot = venue.robot(agent);
    this.name = venue.nameOf(this.robot);
    if (memory && memory.agent !== this.name)
      throw badInput(`The memory is that of ${memory.agent}, and not of ${this.name}.`);
    this.time = time;
    this.memory = memory && memory.time <= time ? memory : undefined;
    this.recent = this.memory && time - this.memory.time <= FRESH ? this.memory : undefined;

    const { interval, horizon, speed, reverseSpeed } = this.settings;
    const elapsed = this.recent ? time - this.recent.time : USUAL_PERIOD;
    this.timeline = new Timeline(MathUtils.clamp(elapsed, SHORTEST_PERIOD, interval), interval, horizon);
    const own = this.speedOf(this.robot, speed);
    const limits = { ...this.settings, speed: own, reverseSpeed: Math.min(own, reverseSpeed) };
    const start = poseOf(this.robot);
    // A jump of its localisation looks like great speed, which a command must not take up.
    const [forward] = seenFrom([0, 0, start[2]], venue.velocityOf(this.robot));
    const seen: Twist = [MathUtils.clamp(forward, -limits.reverseSpeed, limits.speed), 0];
    this.drive = new Drive(limits, this.timeline, start, velocity ?? this.recent?.command ?? seen);

    this.afoot = venue.people.filter(({ anatomy }) => anatomy.posture !== "SITTING");
    this.walker = new Walker(venue, this.robot, { ignoring: this.afoot });
    this.fences = new Fences(this.walker.obstacles, outlineOf(this.walker.silhouette), start);
  }

  speedOf({ id }: AgentBody, usual: number): number {
    return numberOf(this.venue.facts, id, "walkingSpeed", 0, 10) ?? usual;
  }

  stiffnessOf({ id }: AgentBody, usual: number): number {
    return numberOf(this.venue.facts, id, "pathStiffness", 0.001, 1000) ?? usual;
  }
}
