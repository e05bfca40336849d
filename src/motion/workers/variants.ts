import { applyReport } from "../../assessment/index.js";
import { type Assets, Body, type BodyInput, buildShape, type Measures } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import { located } from "../../support/index.js";
import type { Venue } from "../venue.js";
import type { SiteUpdate } from "./site.js";

/** Another scene than the site's. */
export interface Variant {
  /** How it differs from the site. */
  readonly base: SiteUpdate["bodies"];
  /** Laid over that, as `updateScene` would. */
  readonly bodies: readonly BodyInput[];
  readonly without: readonly Term[];
}

/** Agents keep their sizes, and nobody new comes in. */
export async function overlaid(start: Venue, { bodies, without }: Variant, assets: Assets): Promise<Venue> {
  let venue = start;
  for (const input of bodies) {
    try {
      const id = venue.names.parseResource(input.id);
      const shape = input.shape ? await buildShape(input.shape, assets, []) : undefined;
      const old =
        venue.scene.get(id) ?? venue.parts.real.get(id) ?? (shape ? undefined : venue.body(input.id));
      const kind = old?.anatomy && (venue.isPerson(old) ? "HUMAN" : "ROBOT");
      const measure = (): Measures => old?.anatomy?.measures as Measures;
      venue = venue.imagining(new Body(applyReport(old?.state, { id, input, shape, kind }, measure)));
    } catch (error) {
      throw located(input.id, error);
    }
  }
  return venue.without(...without.map((name) => venue.body(name))).reassessed();
}
