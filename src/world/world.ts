import { randomUUID } from "node:crypto";
import { join } from "node:path";
import {
  Assessor,
  allRelations,
  type Relation,
  type Thresholds,
  thresholdsSchema,
} from "../assessment/index.js";
import { type Patience, patienceSchema } from "../execution/index.js";
import { Assets } from "../geometry/index.js";
import { Journal, openStore, type Retention, restoring, retentionSchema } from "../storage/index.js";
import { type Clock, packagePath, systemClock, validate, within } from "../support/index.js";
import { Abilities } from "./abilities.js";
import { Agents } from "./agents.js";
import { Dialogue } from "./dialogue.js";
import { Documents, type LoadReport } from "./documents.js";
import type { Executions } from "./executions.js";
import { Expiry } from "./expiry.js";
import { Explanations } from "./explanations.js";
import { Frames } from "./frames.js";
import { History } from "./history.js";
import { checkSameWorld } from "./identity.js";
import { Knowledge } from "./knowledge.js";
import { Learning } from "./learning.js";
import { Ledger } from "./ledger.js";
import { emptyManifest, type Manifest, motionFilesOf, ownFolder, readManifest } from "./manifest.js";
import { type Mobility, type Motion, openMotion } from "./motion.js";
import { type MotionOptions, motionSetupOf } from "./motion-setup.js";
import { Planner } from "./planner.js";
import { Ros } from "./ros.js";
import { Scenes } from "./scene.js";
import { Setup } from "./setup.js";
import { type MotionSetup, Sites } from "./sites.js";
import { Snapshots } from "./snapshots.js";
import { Sparql } from "./sparql.js";
import { StoredExecutions } from "./stored-executions.js";
import { TaskGraphs } from "./task-graphs.js";

/** Each adds to, or overrides, what the world's world.yaml says. */
export interface WorldOptions extends MotionOptions {
  /** A folder with a world.yaml. Without one the world is empty, with a bodiless `robot`. */
  readonly folder?: string;
  /** Ontologies and rules, as files or folders, for the common ground. */
  readonly load?: readonly string[];
  readonly domains?: readonly string[];
  /** Folders from which meshes and URDFs may be read. */
  readonly assets?: readonly string[];
  readonly relations?: readonly Relation[];
  readonly thresholds?: Partial<Thresholds>;
  /** How long one SPARQL query may take. */
  readonly sparqlSeconds?: number;
  readonly patience?: Partial<Patience>;
  /** Searches go to `deixis worker` processes through the Redis at this URL. */
  readonly redis?: string;
  /** A folder in which to keep the world, and from which it comes back. Without one it is in memory. */
  readonly data?: string;
  /** How much of the past is kept. */
  readonly retention?: Partial<Retention>;
  readonly clock?: Clock;
}

/** Everything that the server offers, in process. The GraphQL and MCP servers only call this. */
export class World {
  readonly knowledge: Knowledge;
  readonly history: History;
  readonly documents: Documents;
  readonly sparql: Sparql;
  readonly agents: Agents;
  readonly scene: Scenes;
  readonly abilities: Abilities;
  readonly dialogue: Dialogue;
  readonly motion: Motion;
  readonly snapshots: Snapshots;
  readonly explanations: Explanations;
  readonly learning: Learning;
  readonly planner: Planner;
  readonly executions: Executions;
  readonly taskGraphs: TaskGraphs;
  readonly ros: Ros;
  /** What loading each of its files at the start brought. */
  readonly loadReports: LoadReport[] = [];
  /** From its starting facts and bodies. */
  readonly warnings: string[];
  /** A GraphQL query that shows the world off. */
  readonly tryQuery: string | undefined;
  /** @internal */
  readonly sites: Sites;
  private readonly expiry: Expiry;
  private readonly mobility: Mobility;

  private constructor(
    private readonly ledger: Ledger,
    manifest: Manifest,
    options: WorldOptions,
    assets: Assets,
    motionSetup: MotionSetup,
    warnings: string[],
  ) {
    const frames = new Frames(ledger, assets);
    this.warnings = warnings;
    this.expiry = new Expiry(ledger);
    this.knowledge = new Knowledge(ledger, this.expiry);
    this.history = new History(ledger);
    this.documents = new Documents(ledger);
    this.sparql = new Sparql(
      ledger,
      [packagePath("queries"), ...ownFolder(manifest).map((folder) => join(folder, "queries"))],
      options.sparqlSeconds,
    );
    this.agents = new Agents(ledger);
    this.scene = new Scenes(ledger, frames);
    this.abilities = new Abilities(ledger);
    this.dialogue = new Dialogue(ledger);
    this.sites = new Sites(ledger, motionSetup);
    this.mobility = openMotion(ledger, this.sites);
    this.motion = this.mobility.motion;
    this.snapshots = new Snapshots(ledger, this.sites);
    this.explanations = new Explanations(ledger, this.mobility, this.snapshots);
    this.learning = new Learning(ledger, this.mobility, this.snapshots);
    this.planner = new Planner(ledger, this.sites, this.motion, randomUUID, options.redis);
    const patience = within("patience", () =>
      validate(patienceSchema, { ...manifest.patience, ...options.patience }),
    );
    this.executions = new StoredExecutions(
      ledger,
      this.planner,
      frames,
      this.mobility,
      patience,
      randomUUID,
    ).storeIn(ledger.journal);
    this.taskGraphs = new TaskGraphs(ledger, this.planner, this.executions, randomUUID);
    this.ros = new Ros(ledger, this, manifest.ros);
    this.tryQuery = manifest.tryQuery;
  }

  static async open(options: WorldOptions = {}): Promise<World> {
    const manifest = options.folder === undefined ? emptyManifest() : readManifest(options.folder);
    const thresholds = within("thresholds", () =>
      validate(thresholdsSchema, { ...manifest.thresholds, ...options.thresholds }),
    );
    const relations = await allRelations(manifest.relations, options.relations);
    const retention = within("retention", () => validate(retentionSchema, options.retention ?? {}));
    const files = motionFilesOf(manifest, options);
    const assets = new Assets(files.assets);
    const motionSetup = await motionSetupOf(manifest, options, files);
    const clock = options.clock ?? systemClock;
    const store = await openStore(options.data);
    let world: World | undefined;
    try {
      checkSameWorld(store, manifest, options.data);
      world = await restoring(options.data, async () => {
        const journal = new Journal(store, clock, retention);
        const ledger = new Ledger(clock, journal, ({ terms }) => new Assessor(terms, relations, thresholds));
        const warnings: string[] = [];
        await ledger.restore(assets, warnings);
        return new World(ledger, manifest, options, assets, motionSetup, warnings);
      });
      await world.start(manifest, options);
      return world;
    } catch (error) {
      await (world ?? store).close();
      throw error;
    }
  }

  /** What keeps it from doing its job just now. Empty if all is well. */
  problems(): string[] {
    return [...this.ledger.journal.problems(), ...this.planner.problems()];
  }

  /** Cancels what is running, stops the workers, and lets go of the data folder. */
  async close(): Promise<void> {
    this.executions.close();
    await this.ros.close();
    this.expiry.close();
    this.ledger.flushFrames();
    await Promise.all([
      this.planner.close(),
      this.mobility.close(),
      this.sparql.close(),
      this.ledger.journal.close(),
    ]);
  }

  private async start(manifest: Manifest, { load = [], domains = [] }: WorldOptions): Promise<void> {
    this.expiry.lapse();
    await new Setup(this.ledger, this, manifest).apply(load);
    for (const file of [...manifest.domains, ...domains]) await this.planner.loadDomain(file);
    const loaded = this.planner.domains();
    // What a graph's actions are called shows only once it runs.
    const actions = loaded.some(({ graphs }) => graphs.length > 0)
      ? []
      : loaded.flatMap((domain) => domain.actions);
    this.warnings.push(...within(manifest.file ?? "ros", () => this.ros.check(actions)));
    this.ledger.journal.settle();
  }
}
