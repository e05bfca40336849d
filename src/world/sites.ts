import type { Body, FloorMap, Scene } from "../geometry/index.js";
import type { TermId } from "../knowledge/index.js";
import { type CostLayer, type MotionFiles, type MotionSettings, type Site, Venue } from "../motion/index.js";
import { obtain, Signal } from "../support/index.js";
import type { Ledger } from "./ledger.js";
import { Velocities } from "./velocities.js";

export interface MotionSetup {
  readonly settings: MotionSettings;
  readonly files: MotionFiles;
  readonly layers: readonly CostLayer[];
  readonly map?: FloorMap;
}

const POSE = ["position", "orientation", "shape", "figure"] as const;

/** The true scene as the motion planners get it. */
export class Sites {
  readonly mapChanges = new Signal<void>();
  private map: FloorMap | undefined;
  private readonly velocities: Velocities;
  private readonly exact = new WeakMap<object, Body>();

  constructor(
    private readonly ledger: Ledger,
    readonly setup: MotionSetup,
  ) {
    this.map = setup.map;
    this.velocities = new Velocities(ledger);
  }

  setMap(map: FloorMap): void {
    this.map = map;
    this.mapChanges.emit();
  }

  /** For this thread. Good until the next write. */
  venue(): Venue {
    const { names, beliefs, assessor } = this.ledger;
    const { settings, layers } = this.setup;
    const scene = this.scene();
    const [humans, velocities] = [new Set(this.humans()), this.velocities.all()];
    return new Venue({
      scene,
      real: scene,
      assessed: scene,
      map: this.map,
      knowledge: beliefs.truth.knowledge,
      assessor,
      self: beliefs.self,
      names,
      settings,
      layers,
      humans,
      velocities,
    });
  }

  /** For a worker. */
  site(scene = this.scene()): Site {
    const { terms } = this.ledger.names;
    const { settings, files, layers } = this.setup;
    return {
      bodies: new Map(scene.bodies().map((body) => [terms.key(body.id), body])),
      map: this.map,
      files,
      circumstances: {
        settings,
        thresholds: this.ledger.assessor.thresholds,
        self: terms.key(this.ledger.beliefs.self),
        layers: layers.map(({ name }) => name),
        humans: this.humans().map((id) => terms.key(id)),
        velocities: [...this.velocities.all()].map(([id, velocity]) => [terms.key(id), velocity]),
      },
    };
  }

  private humans(): TermId[] {
    return [...this.ledger.beliefs.agents].filter(([, kind]) => kind === "HUMAN").map(([id]) => id);
  }

  /** Assessment ignores noise, but a motion has to start from just where its agent is, and a grasp to be where its object is. */
  scene(): Scene {
    const { beliefs, tracker } = this.ledger;
    const { scene } = beliefs.truth;
    const strayed = scene.bodies().flatMap((settled) => {
      const state = tracker.committed(settled.id)?.reported ?? settled.state;
      const isSame = POSE.every((part) => state[part] === settled.state[part]);
      return isSame ? [] : [[settled.id, obtain(this.exact, state, () => settled.with(state))] as const];
    });
    return scene.with(new Map(strayed));
  }
}
