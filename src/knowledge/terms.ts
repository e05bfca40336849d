import { DEFAULT_NAMESPACE, WELL_KNOWN_IRIS } from "./vocabulary.js";

/** An interned term. Ids start at 1, so that 0 can mean "any" or "none". */
export type TermId = number;

/**
 * A term as text, in the notation of N3.js: an IRI as it is, `_:label`, `"text"`, `"text"@en` or
 * `"text"^^iri`, with nothing escaped. Keys are what crosses between threads, and what parsers give.
 */
export type TermKey = string;

export type KeyTriple = readonly [subject: TermKey, predicate: TermKey, object: TermKey];
export type IdTriple = readonly [subject: TermId, predicate: TermId, object: TermId];

export const isLiteralKey = (key: TermKey): boolean => key.startsWith('"');
export const isBlankKey = (key: TermKey): boolean => key.startsWith("_:");

const IRI = 0;
const BLANK = 1;
const LITERAL = 2;

/** The dictionary between terms and integers. All forks of a store share one. */
export class Terms {
  private readonly ids = new Map<TermKey, TermId>();
  private readonly keys: TermKey[] = [""];
  /** Apart from the keys, so that the reasoner never has to touch a string. */
  private readonly kinds: number[] = [IRI];

  constructor() {
    for (const iri of WELL_KNOWN_IRIS) this.intern(iri);
  }

  /** The highest id in use. */
  get size(): number {
    return this.keys.length - 1;
  }

  intern(key: TermKey): TermId {
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    // V8 keeps a whole document alive for the sake of a substring of it. This makes a copy.
    const copy = ` ${key}`.slice(1);
    const id = this.keys.push(copy) - 1;
    this.kinds.push(isLiteralKey(copy) ? LITERAL : isBlankKey(copy) ? BLANK : IRI);
    this.ids.set(copy, id);
    return id;
  }

  internTriple([subject, predicate, object]: KeyTriple): IdTriple {
    return [this.intern(subject), this.intern(predicate), this.intern(object)];
  }

  /** The term of this name in the default namespace. */
  local(name: string): TermId {
    return this.intern(DEFAULT_NAMESPACE + name);
  }

  /** 0 if the term has never been interned. */
  find(key: TermKey): TermId {
    return this.ids.get(key) ?? 0;
  }

  key(id: TermId): TermKey {
    return this.keys[id];
  }

  keyTriple([subject, predicate, object]: IdTriple): KeyTriple {
    return [this.keys[subject], this.keys[predicate], this.keys[object]];
  }

  isIri(id: TermId): boolean {
    return this.kinds[id] === IRI;
  }

  isBlank(id: TermId): boolean {
    return this.kinds[id] === BLANK;
  }

  isLiteral(id: TermId): boolean {
    return this.kinds[id] === LITERAL;
  }
}
