import type { Thresholds } from "../../assessment/index.js";
import {
  type Body,
  type EncodedStates,
  encodeStates,
  type FloorMap,
  type MapData,
  type Point,
} from "../../geometry/index.js";
import { type Facts, type StatementLog, statementsSince, type TermKey } from "../../knowledge/index.js";
import type { MotionSettings } from "../settings.js";

// What a worker needs to make a venue. Ids differ between threads, so bodies go by their terms' keys.

/** Files that each machine has for itself. */
export interface MotionFiles {
  /** The roots under which meshes and URDFs lie. */
  readonly assets: readonly string[];
  /** Modules that export cost layers. */
  readonly layers: readonly string[];
  /** Modules that export relations. */
  readonly relations: readonly string[];
}

/** The small parts, which go with every job. */
export interface Circumstances {
  readonly settings: MotionSettings;
  readonly thresholds: Thresholds;
  readonly self: TermKey;
  /** The names of the user's layers. */
  readonly layers: readonly string[];
  readonly humans: readonly TermKey[];
  readonly velocities: readonly (readonly [TermKey, Point])[];
}

/** The true scene at one instant. A worker is sent only how it differs from the last that it had. */
export interface Site {
  readonly bodies: ReadonlyMap<TermKey, Body>;
  readonly map: FloorMap | undefined;
  readonly files: MotionFiles;
  readonly circumstances: Circumstances;
}

export interface SiteUpdate extends Pick<Site, "files" | "circumstances"> {
  /** Null for one that is gone. */
  readonly bodies: readonly (readonly [TermKey, EncodedStates | null])[];
  /** Absent if it is the same, and null if there is none. */
  readonly map?: MapData | null;
}

/** The name under which workers keep the site, beside the views. No view has it. */
export const SITE = "<site>";

export type Version = Facts | Site;
export type Update = StatementLog | SiteUpdate;

export const isFacts = (version: Version): version is Facts => !("bodies" in version);

export function updateSince(earlier: Version | undefined, later: Version): Update {
  return isFacts(later)
    ? statementsSince(earlier as Facts | undefined, later)
    : siteSince(earlier as Site | undefined, later);
}

export function siteSince(
  earlier: Site | undefined,
  { bodies, map, files, circumstances }: Site,
): SiteUpdate {
  const changed = [...bodies].filter(([key, body]) => earlier?.bodies.get(key) !== body);
  const gone = [...(earlier?.bodies.keys() ?? [])].filter((key) => !bodies.has(key));
  return {
    bodies: [
      ...changed.map(
        ([key, { state }]) => [key, encodeStates([{ ...state, type: undefined }], String)] as const,
      ),
      ...gone.map((key) => [key, null] as const),
    ],
    map: earlier && earlier.map === map ? undefined : (map?.data ?? null),
    files,
    circumstances,
  };
}
