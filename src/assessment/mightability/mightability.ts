import {
  type AgentBody,
  type Body,
  BoxRegion,
  FloorPlan,
  heading,
  type Region,
  type Scene,
  type Stance,
  yawOf,
} from "../../geometry/index.js";
import { obtain } from "../../support/index.js";
import { canReach } from "../reach.js";
import { canSee, FieldOfView } from "../sight.js";
import { DISPLACEMENT, IMPOSSIBLE, type Level, LIMB, NONE, TORSO } from "./effort.js";
import { Stances } from "./stances.js";

const SPOTS_PER_CIRCLE = 24;
const FIRST_CIRCLE = 0.25;
const CIRCLE_GROWTH = 1.25;
/** How far from a thing an agent is imagined going in order to see it. */
const FARTHEST_LOOK = 10;

/** What an agent might be able to see and reach, and with how little effort, in one scene. */
export class Mightability {
  /** No hand gets farther than this from the hips without a step. */
  readonly span: number;
  private readonly imagined: Stances;
  private readonly byLevel: (readonly Stance[] | undefined)[] = [];
  private readonly views = new Map<number, FieldOfView>();
  private readonly vicinities = new Map<number, Region>();
  private floor: FloorPlan | undefined;

  constructor(
    readonly scene: Scene,
    readonly agent: AgentBody,
  ) {
    this.imagined = new Stances(scene, agent);
    const { height, armLength } = agent.anatomy.measures;
    const { hip, shoulders } = agent.anatomy.stance;
    this.span = armLength + Math.max(0.32 * height, ...shoulders.map((shoulder) => shoulder.distanceTo(hip)));
  }

  view(margin = 0): FieldOfView {
    return obtain(this.views, margin, () => FieldOfView.present(this.agent, margin));
  }

  /** Holds all that it could touch without a step. */
  vicinity(margin: number): Region {
    return obtain(this.vicinities, margin, () =>
      BoxRegion.around(this.agent.anatomy.stance.hip, this.span + margin),
    );
  }

  /** The stances that first become possible at LIMB, TORSO or WHOLE_BODY. */
  stances(level: Level): readonly Stance[] {
    const { imagined, agent } = this;
    this.byLevel[level] ??=
      level === LIMB
        ? [agent.anatomy.stance]
        : level === TORSO
          ? imagined.ofTheTorso()
          : imagined.ofTheWholeBody();
    return this.byLevel[level];
  }

  toSee(target: Body, most: Level = DISPLACEMENT): Level {
    const { scene, agent } = this;
    if (canSee(scene, this.view(), target)) return NONE;
    return this.least(target, most, FARTHEST_LOOK, (stance) =>
      canSee(scene, FieldOfView.sweep(agent, stance), target),
    );
  }

  toReach(target: Body, most: Level = DISPLACEMENT, slack = 0): Level {
    const { scene, agent, span } = this;
    const gap = target.hull.distanceTo(agent.anatomy.stance.hip) - slack;
    if (most < DISPLACEMENT && gap > span + (most > TORSO ? agent.anatomy.measures.height / 2 : 0))
      return IMPOSSIBLE;
    return this.least(target, most, span, (stance) => canReach(scene, agent, stance, target, slack));
  }

  private least(target: Body, most: Level, range: number, succeeds: (stance: Stance) => boolean): Level {
    const cap = Math.min(most, this.agent.anatomy.measures.maxEffort);
    for (let level = LIMB; level <= cap; level++) {
      if (
        level === DISPLACEMENT
          ? this.fromElsewhere(target, range, succeeds)
          : this.stances(level).some(succeeds)
      ) {
        return level;
      }
    }
    return IMPOSSIBLE;
  }

  /** Tries spots that the agent can walk to, on widening circles around the target. */
  private fromElsewhere(target: Body, range: number, succeeds: (stance: Stance) => boolean): boolean {
    this.floor ??= new FloorPlan(this.scene, this.agent);
    const centre = target.centre.clone().setZ(this.agent.state.position.z);
    for (let radius = FIRST_CIRCLE; radius <= range + target.radius; radius *= CIRCLE_GROWTH) {
      for (let turn = 0; turn < SPOTS_PER_CIRCLE; turn++) {
        const yaw = yawOf(target.state.orientation) + (2 * Math.PI * turn) / SPOTS_PER_CIRCLE;
        const spot = centre.clone().addScaledVector(heading(yaw), -radius);
        if (this.floor.canWalkTo(spot) && this.imagined.at(spot, yaw).some(succeeds)) return true;
      }
    }
    return false;
  }
}
