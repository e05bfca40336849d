import type { Budget } from "../../search/index.js";
import type { Type } from "./model.js";
import { Names } from "./names.js";
import {
  asWord,
  type Expression,
  fault,
  isList,
  keyOf,
  type List,
  unsupported,
  type Word,
} from "./syntax.js";

interface DeclaredType extends Type {
  readonly members: Set<number>;
  readonly parents: DeclaredType[];
}

/** Reads `a b - type c`. */
export function typedList(items: readonly Expression[]): { word: Word; type?: Expression }[] {
  const entries: { word: Word; type?: Expression }[] = [];
  let typed = 0;
  for (let index = 0; index < items.length; index++) {
    const word = asWord(items[index], "a name");
    if (!word.text.startsWith("-")) {
      entries.push({ word });
      continue;
    }
    const type = word.text === "-" ? items[++index] : { ...word, text: word.text.slice(1) };
    if (!type) throw fault(word, 'a type must follow "-".');
    for (; typed < entries.length; typed++) entries[typed].type = type;
  }
  return entries;
}

function alternatives(type: Expression): Word[] {
  if (!isList(type)) return [type];
  if (keyOf(type.items[0]) !== "either") throw fault(type, "expected a type or (either ...).");
  return type.items.slice(1).map((item) => asWord(item, "a type"));
}

/** The types and the objects. All types are declared first, and all objects before any type is used. */
export class Universe {
  readonly objects = new Names<{ name: string; id: number }>("object");
  private readonly types = new Names<DeclaredType>("type");
  private readonly everything: DeclaredType;

  constructor(
    domain: List,
    private readonly budget: Budget,
  ) {
    this.everything = this.mention({ source: domain.source, offset: domain.offset, text: "object" });
  }

  declareTypes(items: readonly Expression[]): void {
    for (const { word, type } of typedList(items)) {
      const { parents } = this.mention(word);
      for (const parent of type ? alternatives(type) : []) parents.push(this.mention(parent));
    }
  }

  /** An object that is declared again has both types. */
  declareObjects(items: readonly Expression[]): void {
    const { objects } = this;
    for (const { word, type } of typedList(items)) {
      if (/^[?:]/.test(word.text)) throw fault(word, `"${word.text}" cannot be the name of an object.`);
      const { id } = objects.find(word) ?? objects.declare(word, { name: word.text, id: objects.size });
      const pending = [this.everything, ...(type ? alternatives(type) : []).map((name) => this.named(name))];
      for (const { members, parents } of pending) {
        this.budget.tick();
        if (members.has(id)) continue;
        members.add(id);
        for (const parent of parents) pending.push(parent);
      }
    }
  }

  type(expression: Expression | undefined): Type {
    if (!expression) return this.everything;
    if (!isList(expression)) return this.named(expression);
    const types = alternatives(expression).map((name) => this.named(name));
    const members = new Set(types.flatMap((type) => [...type.members]));
    this.budget.tick(members.size);
    return { name: `(either ${types.map(({ name }) => name).join(" ")})`, members };
  }

  private named(word: Word): DeclaredType {
    if (keyOf(word) === "number" && !this.types.find(word)) throw unsupported(word, "numbers", word.text);
    return this.types.get(word);
  }

  /** To name a type as a parent declares it. */
  private mention(word: Word): DeclaredType {
    this.budget.tick();
    const { types } = this;
    return types.find(word) ?? types.declare(word, { name: word.text, members: new Set(), parents: [] });
  }
}
