import { badInput } from "../../support/index.js";
import { LIMITS, overLimit } from "../limits.js";

const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|(SYSTEM|PUBLIC))/g;
const REFERENCE = /&(#x[\da-f]+|#\d+|[^\s&;<]+);/gi;
const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** The entities of a DOCTYPE, expanded. Sizes are added up first, so that a bomb is never built. */
export function expandEntities(doctype: string, document: string): Map<string, string> {
  const declared = new Map<string, string>();
  for (const [, name, doubleQuoted, singleQuoted, external] of doctype.matchAll(DECLARATION)) {
    if (external) throw badInput(`The external entity &${name}; is not read. Put its text in the document.`);
    if (!declared.has(name)) declared.set(name, doubleQuoted ?? singleQuoted);
  }

  const most = LIMITS.entityExpansion + 10 * document.length;
  const expanded = new Map<string, string>();
  const open = new Set<string>();
  const charge = (text: string): void => {
    let length = 0;
    for (const [, name] of text.matchAll(REFERENCE)) length += expand(name)?.length ?? 0;
    if (length + spent > most) throw overLimit("Expanding its XML entities", most, "characters");
    spent += length;
  };
  const expand = (name: string): string | undefined => {
    const value = declared.get(name);
    if (value === undefined || expanded.has(name)) return expanded.get(name) ?? character(name);
    if (open.has(name)) throw badInput(`The entity &${name}; refers to itself.`);
    open.add(name);
    charge(value);
    const text = value.replace(REFERENCE, (reference, inner) => expand(inner) ?? reference);
    expanded.set(name, text);
    return text;
  };
  let spent = 0;
  charge(document);
  return expanded;
}

function character(name: string): string | undefined {
  if (!name.startsWith("#")) return PREDEFINED.get(name);
  const code = Number(name.replace("#x", "0x").replace("#", ""));
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
