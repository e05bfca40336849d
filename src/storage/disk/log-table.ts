import { admit, obtain } from "../../support/index.js";
import { keyTriple, type StoredTriple, storedTerm, storedTriple, termKey } from "../spelling.js";
import {
  CHAPTER,
  chapterOf,
  DEEDS,
  type Deed,
  type Entry,
  type FactChange,
  type Header,
  type Selection,
} from "../store.js";
import { type Connection, rowQuery } from "./database.js";

type HeaderRow = [id: number, size: number, position: number, time: number];
type StoredDeed = Omit<Deed, "facts"> & { readonly facts?: readonly StoredTriple[] };

/** The index has only the start of a term, since a literal may be long. */
const indexed = (term: string): string => JSON.stringify(term.slice(0, 100));

/** The log, with an index of the terms in each chapter. A stream that repeats its terms adds nearly nothing to that. */
export class LogTable {
  private readonly atMost;
  private readonly first;
  private readonly read;
  private readonly hasTerm;
  private readonly insert;
  private readonly index;
  /** The terms that one chapter is known to have in the index. */
  private seen = { chapter: -1, keys: new Set<string>() };

  constructor(private readonly connection: Connection) {
    const header = "SELECT id, size, position, time FROM log";
    this.atMost = rowQuery<HeaderRow>(connection, `${header} WHERE id <= ? ORDER BY id DESC LIMIT 1`);
    this.first = rowQuery<HeaderRow>(connection, `${header} ORDER BY id LIMIT 1`);
    this.read = rowQuery<[string | null]>(
      connection,
      `SELECT group_concat('[' || json_array(id, size, position, time, topic) || ',' || content || ']')
       FROM log WHERE id >= ? AND id < ? AND topic IN (SELECT value FROM json_each(?))
       AND instr(content, ?) AND instr(content, ?) AND instr(content, ?)`,
    );
    this.hasTerm = rowQuery(connection, "SELECT 1 FROM log_terms WHERE chapter = ? AND term = ?");
    this.insert = connection.prepare("INSERT INTO log VALUES (?, ?, ?, ?, ?, ?)");
    this.index = connection.prepare("INSERT OR IGNORE INTO log_terms SELECT ?, value FROM json_each(?)");
  }

  header(id: number): Header | undefined {
    return headerOf(this.atMost(id));
  }

  oldest(): Header | undefined {
    return headerOf(this.first());
  }

  chapter(chapter: number, { topics, terms }: Selection): Entry[] {
    const wanted = topics.includes(DEEDS) ? [DEEDS] : terms.map(storedTerm);
    if (!wanted.every((term) => this.hasTerm(chapter, indexed(term)))) return [];
    const texts = [0, 1, 2].map((place) =>
      place < terms.length ? JSON.stringify(storedTerm(terms[place])) : "",
    );
    const [text] =
      this.read(chapter * CHAPTER, (chapter + 1) * CHAPTER, JSON.stringify(topics), ...texts) ?? [];
    const rows: [[...HeaderRow, topic: string], content: unknown][] = JSON.parse(`[${text ?? ""}]`);
    return rows
      .map(([[id, size, position, time, topic], content]) => ({
        id,
        size,
        position,
        time,
        topic,
        ...decode(topic, content),
      }))
      .sort((one, other) => one.id - other.id);
  }

  append(entries: readonly Entry[]): void {
    const fresh = new Map<number, string[]>();
    for (const entry of entries) {
      const { id, size, position, time, topic } = entry;
      this.insert.run([id, size, position, time, topic, JSON.stringify(encode(entry))]);
      this.noteTerms(
        entry,
        obtain(fresh, chapterOf(id), () => []),
      );
    }
    for (const [chapter, terms] of fresh)
      if (terms.length > 0) this.index.run([chapter, JSON.stringify(terms)]);
  }

  /** Must follow a transaction that failed. */
  forgetAppended(): void {
    this.seen.keys.clear();
  }

  trim(id: number): void {
    this.connection.exec(
      `DELETE FROM log WHERE id < ${id}; DELETE FROM log_terms WHERE chapter < ${chapterOf(id)}`,
    );
  }

  private noteTerms({ id, changes, deed }: Entry, fresh: string[]): void {
    if (this.seen.chapter !== chapterOf(id)) this.seen = { chapter: chapterOf(id), keys: new Set() };
    const { keys } = this.seen;
    if (deed) fresh.push(indexed(DEEDS));
    for (const [subject, predicate, object] of changes) {
      for (const key of [subject, predicate, object])
        if (admit(keys, key)) fresh.push(indexed(storedTerm(key)));
    }
  }
}

function headerOf(row: HeaderRow | undefined): Header | undefined {
  return row && { id: row[0], size: row[1], position: row[2], time: row[3] };
}

function encode({ changes, deed }: Entry): StoredDeed | FactChange[] {
  return deed ? { ...deed, facts: deed.facts?.map(storedTriple) } : respelt(changes, storedTerm);
}

function decode(topic: string, content: unknown): Pick<Entry, "changes" | "deed"> {
  if (topic !== DEEDS) return { changes: respelt(content as FactChange[], termKey) };
  const deed = content as StoredDeed;
  return { changes: [], deed: { ...deed, facts: deed.facts?.map(keyTriple) } };
}

function respelt(changes: readonly FactChange[], spell: (term: string) => string): FactChange[] {
  return changes.map(([subject, predicate, object, was, is]) => [
    spell(subject),
    spell(predicate),
    spell(object),
    was,
    is,
  ]);
}
