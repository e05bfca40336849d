import { isDeepStrictEqual } from "node:util";
import { Assessor, allRelations, type Relation } from "../../assessment/index.js";
import { Assets, Body, decodeStates, FloorMap, Scene } from "../../geometry/index.js";
import {
  collectFacts,
  KnowledgeBase,
  Names,
  type Prefixes,
  type TermId,
  withStatements,
} from "../../knowledge/index.js";
import { DeixisError } from "../../support/index.js";
import type { CostLayer } from "../comfort/layer.js";
import { loadLayers } from "../comfort/load-layers.js";
import { Venue } from "../venue.js";
import type { Circumstances, SiteUpdate, Update } from "./site.js";
import { overlaid, type Variant } from "./variants.js";

/** A thread keeps every term that it has met. It is replaced once it has this many more than twice those that it began with. */
const SPARE_TERMS = 200_000;

interface Files {
  readonly assets: Assets;
  readonly layers: readonly CostLayer[];
  readonly relations: readonly Relation[];
}

/** What a worker thread has of the world: some views, and perhaps the site. */
export class Replica {
  private readonly empty = KnowledgeBase.empty();
  private readonly views = new Map<string, KnowledgeBase>();
  readonly names = new Names(this.empty.facts.terms, (term) =>
    [...this.views.values()].some(({ facts }) => facts.mentions(term)),
  );
  private neededTerms = 0;
  private scene = Scene.EMPTY;
  private map: FloorMap | undefined;
  private circumstances: Circumstances | undefined;
  private files: Files | undefined;
  private assessor: Assessor | undefined;

  get isWorn(): boolean {
    return this.names.terms.size > 2 * this.neededTerms + SPARE_TERMS;
  }

  async update(view: string, update: Update): Promise<void> {
    if ("bodies" in update) return this.updateSite(update);
    const before = this.names.terms.size;
    const isNew = !this.views.has(view);
    this.views.set(view, withStatements(this.view(view), update));
    if (isNew) this.neededTerms += this.names.terms.size - before;
  }

  /** Called before each job. */
  prepare(prefixes: Prefixes): void {
    this.names.learnPrefixes(prefixes);
    if (this.empty.facts.table.needsCollecting)
      collectFacts([this.empty, ...this.views.values()].map(({ facts }) => facts));
  }

  view(name: string): KnowledgeBase {
    return this.views.get(name) ?? this.empty;
  }

  /** The site, with the facts of a view. */
  venue(view: string): Venue {
    const { names, scene, map, circumstances, files } = this;
    if (!circumstances || !files) throw new Error("The site must be sent before a job needs it.");
    const layers = circumstances.layers.map((name) => {
      const layer = files.layers.find((each) => each.name === name);
      if (!layer) throw new DeixisError("CONFLICT", `The worker does not have the cost layer ${name}.`);
      return layer;
    });
    if (!this.assessor || !isDeepStrictEqual(this.assessor.thresholds, circumstances.thresholds))
      this.assessor = new Assessor(names.terms, files.relations, circumstances.thresholds);
    return new Venue({
      scene,
      real: scene,
      assessed: scene,
      map,
      names,
      layers,
      knowledge: this.view(view),
      assessor: this.assessor,
      self: names.terms.intern(circumstances.self),
      settings: circumstances.settings,
      humans: new Set(circumstances.humans.map((key) => names.terms.intern(key))),
      velocities: new Map(
        circumstances.velocities.map(([key, velocity]) => [names.terms.intern(key), velocity]),
      ),
    });
  }

  /** Forgets the bodies, for an update that will give them all. */
  clearSite(): void {
    this.scene = Scene.EMPTY;
  }

  /** With `onMissing` a caller hears of files that cannot be read. Otherwise a box stands in, as it does for the server. */
  async updateSite(
    { bodies, map, files, circumstances }: SiteUpdate,
    onMissing?: (problem: string) => void,
  ): Promise<void> {
    this.files ??= {
      assets: new Assets(files.assets),
      layers: await loadLayers(files.layers),
      relations: await allRelations(files.relations),
    };
    this.scene = await this.sceneWith(bodies, onMissing);
    if (map !== undefined) this.map = map ? new FloorMap(map) : undefined;
    this.circumstances = circumstances;
  }

  /** The site stays as it is. */
  async variant(view: string, variant: Variant): Promise<Venue> {
    const venue = this.venue(view).with({ scene: await this.sceneWith(variant.base) });
    return overlaid(venue, variant, (this.files as Files).assets);
  }

  private async sceneWith(
    bodies: SiteUpdate["bodies"],
    onMissing = (_problem: string): void => {},
  ): Promise<Scene> {
    if (!this.files) throw new Error("The site must be sent before its bodies are changed.");
    const changes = new Map<TermId, Body | undefined>();
    for (const [key, encoded] of bodies) {
      const id = this.names.terms.intern(key);
      const [state] = encoded ? await decodeStates(id, encoded, Number, this.files.assets, onMissing) : [];
      changes.set(id, state && new Body(state));
    }
    return this.scene.with(changes);
  }
}
