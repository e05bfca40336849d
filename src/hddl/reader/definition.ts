import type { Budget } from "../../search/index.js";
import { append } from "../../support/index.js";
import {
  asList,
  type Expression,
  fault,
  keyOf,
  type List,
  parse,
  refuseUnsupported,
  type Source,
  unknown,
  unsupported,
  type Word,
  wordAt,
} from "./syntax.js";

const SECTIONS = {
  domain: [":requirements", ":types", ":constants", ":predicates", ":task", ":method", ":action"],
  problem: [":domain", ":requirements", ":objects", ":htn", ":init", ":goal"],
};

/** A file's `(define ...)`, with its sections in any order. */
export class Definition {
  readonly whole: List;
  readonly name: Word;
  private readonly sections = new Map<string, List[]>();

  constructor(kind: keyof typeof SECTIONS, source: Source, budget: Budget) {
    this.whole = parse(source, budget);
    const [define, header, ...sections] = this.whole.items;
    const wanted = `(define (${kind} NAME) ...)`;
    if (keyOf(define) !== "define" || !header) throw fault(this.whole, `expected ${wanted}.`);
    const title = asList(header, `(${kind} NAME)`);
    const found = keyOf(title.items[0]);
    if (found !== kind) {
      const hint = Object.hasOwn(SECTIONS, found) ? `, but this is a ${found}. The domain comes first` : "";
      throw fault(title, `expected ${wanted}${hint}.`);
    }
    this.name = wordAt(title, 1, "a name");
    for (const item of sections) {
      const section = asList(item, "a section in parentheses");
      const word = wordAt(section, 0, "a keyword");
      const key = keyOf(word);
      refuseUnsupported(word);
      if (key === ":constraints") throw unsupported(word, "trajectory constraints", word.text);
      if (!SECTIONS[kind].includes(key)) throw unknown("section", word, SECTIONS[kind]);
      append(this.sections, key, section);
    }
  }

  all(key: string): List[] {
    return this.sections.get(key) ?? [];
  }

  one(key: string): List | undefined {
    const [first, second] = this.all(key);
    if (second) throw fault(second, `${key} is given twice.`);
    return first;
  }

  /** What the section holds after its keyword. */
  contents(key: string): Expression[] {
    return this.one(key)?.items.slice(1) ?? [];
  }
}
