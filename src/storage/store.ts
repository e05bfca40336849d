import type { KeyTriple, TermKey } from "../knowledge/index.js";

export type Section =
  | "world"
  | "runs"
  | "agents"
  | "views"
  | "statements"
  | "bodies"
  | "gone"
  | "prefixes"
  | "documents"
  | "leases"
  | "mentions"
  | "snapshots"
  | "executions"
  | "plans"
  | "setup";

/** Sets one record of the present state. Key and value are JSON, and without a value the record is deleted. */
export type Write = readonly [section: Section, key: unknown, value?: unknown];

/** A fact's sources, of which an inferred one has none, or null where it does not hold. */
export type Standing = readonly string[] | null;

export type FactChange = readonly [...KeyTriple, was: Standing, is: Standing];

/** Something that was done, by name. Terms are written as they were at the time. */
export interface Deed {
  readonly agents: readonly string[];
  readonly name: string;
  readonly arguments: readonly string[];
  readonly utterance?: string;
  readonly facts?: readonly KeyTriple[];
  readonly execution?: string;
}

/** The topic of deeds. That of changes names their view. */
export const DEEDS = "deeds";

/** A piece of the log. */
export interface Entry {
  /** How many changes and deeds came before it. */
  readonly id: number;
  /** How many it stands for. In memory, one that is too large to be retained holds none of them. */
  readonly size: number;
  /** Of its commit. Neither this nor the time ever falls along the log. */
  readonly position: number;
  readonly time: number;
  readonly topic: string;
  readonly changes: readonly FactChange[];
  readonly deed?: Deed;
}

export type Header = Pick<Entry, "id" | "size" | "position" | "time">;

/** The log is read, indexed and trimmed by chapters, each of the entries whose ids have the same quotient. */
export const CHAPTER = 4096;
export const chapterOf = (id: number): number => Math.floor(id / CHAPTER);

export interface Selection {
  readonly topics: readonly string[];
  /** A hint: an entry that lacks one of these terms may be left out. */
  readonly terms: readonly TermKey[];
}

/** Where the log is kept and, if it is durable, the present state. Any failure is a STORAGE error. */
export interface Store {
  readonly isDurable: boolean;
  /** Keys and values, in the order in which they were first written. */
  records(section: Section): [key: unknown, value: unknown][];
  record(section: Section, key: unknown): unknown;
  /** All or nothing. A grouped write survives the process at once, and a loss of power a moment later. */
  write(writes: readonly Write[], entries: readonly Entry[], isGrouped: boolean): void;
  /** The last entry whose id is at most this. */
  header(id: number): Header | undefined;
  oldest(): Header | undefined;
  chapter(chapter: number, selection: Selection): readonly Entry[];
  /** Drops the entries before this id. */
  trim(id: number): void;
  /** What has gone wrong in the background, until it goes right again. */
  readonly trouble?: string;
  close(): Promise<void>;
}
