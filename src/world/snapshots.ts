import { z } from "zod";
import { type BodyInput, bodySchema } from "../geometry/index.js";
import { overLimit, type Term } from "../knowledge/index.js";
import { type Site, siteSince, type Variant } from "../motion/index.js";
import { badInput, notFound, validate, within } from "../support/index.js";
import type { Ledger, Whose } from "./ledger.js";
import type { Sites } from "./sites.js";

/** The present scene, a snapshot, or what an agent believes, with any changes. */
export interface SceneInput {
  readonly snapshot?: string;
  readonly agent?: Whose;
  /** Laid over it, as `updateScene` would. */
  readonly upsert?: readonly BodyInput[];
  readonly remove?: readonly Term[];
}

const MOST_SNAPSHOTS = 100;

/** Scenes that are kept by name, to be compared with later ones. */
export class Snapshots {
  private readonly kept: Map<string, Variant["base"]>;

  constructor(
    private readonly ledger: Ledger,
    private readonly sites: Sites,
  ) {
    this.kept = new Map(ledger.journal.store.records("snapshots") as [string, Variant["base"]][]);
  }

  names(): string[] {
    return [...this.kept.keys()];
  }

  /** The same name again replaces it. */
  take({ name }: { name: string }): string {
    if (!name.trim()) throw badInput("A snapshot needs a name.");
    if (!this.kept.has(name) && this.kept.size >= MOST_SNAPSHOTS)
      throw overLimit("The world", MOST_SNAPSHOTS, "snapshots");
    this.ledger.flushFrames();
    const { bodies } = siteSince(undefined, this.sites.site());
    this.ledger.commit((beliefs) => beliefs, {
      writes: () => [["snapshots", name, bodies]],
      adopt: () => this.kept.set(name, bodies),
    });
    return name;
  }

  /** False if there was none of that name. */
  drop({ name }: { name: string }): boolean {
    if (!this.kept.has(name)) return false;
    this.ledger.commit((beliefs) => beliefs, {
      writes: () => [["snapshots", name]],
      adopt: () => this.kept.delete(name),
    });
    return true;
  }

  /** @internal */
  variant(title: string, { snapshot, agent, upsert, remove }: SceneInput, site: Site): Variant {
    return within(title, () => {
      if (snapshot != null && agent != null)
        throw badInput("A scene is either a snapshot or what an agent believes.");
      const base =
        snapshot != null
          ? this.difference(snapshot, site)
          : agent != null
            ? siteSince(site, this.sites.site(this.ledger.view(agent).scene)).bodies
            : [];
      return { base, bodies: validate(z.array(bodySchema), upsert ?? []), without: remove ?? [] };
    });
  }

  private difference(name: string, site: Site): Variant["base"] {
    const bodies = this.kept.get(name);
    if (!bodies) throw notFound("snapshot", name, this.kept.keys());
    return [...new Map([...[...site.bodies.keys()].map((key) => [key, null] as const), ...bodies])];
  }
}
