import { parse } from "yaml";
import { foldText } from "../../knowledge/index.js";
import { packagePath, readText } from "../../support/index.js";
import { type Adjective, capitalise, type Grammar, listWith } from "./grammar.js";

type Lists = Record<
  "feminineEndings" | "masculineEndings" | "masculine" | "feminine" | "before" | "invariable",
  string[]
>;
type Exceptions = Lists & { feminineForms: Record<string, string> };

let loaded: Exceptions | undefined;

function exceptions(): Exceptions {
  loaded ??= parse(readText(packagePath("ontology/french.yaml"))) as Exceptions;
  return loaded;
}

const isListed = (list: keyof Lists, word: string): boolean =>
  exceptions()[list].some((entry) => foldText(entry) === foldText(word));

/** The first word decides, except after a verb, as in "porte-manteau", which makes the compound masculine. */
function seemsFeminine(noun: string): boolean {
  const [head, second] = noun.toLowerCase().split(/[ -]/);
  if (isListed("feminine", head)) return true;
  const isCompound =
    second !== undefined && /^(porte|tire|ouvre|lave|grille|sèche|essuie|taille)$/.test(head);
  const endsAs = (list: keyof Lists): boolean => exceptions()[list].some((ending) => head.endsWith(ending));
  return (
    !isCompound && !isListed("masculine", head) && !endsAs("masculineEndings") && endsAs("feminineEndings")
  );
}

const FEMININE_ENDINGS: readonly [RegExp, string][] = [
  [/e$/, "e"],
  [/eux$/, "euse"],
  [/er$/, "ère"],
  [/f$/, "ve"],
];

function feminineOf({ text, feminine }: Adjective): string {
  if (feminine) return feminine;
  if (text.startsWith("plus ")) return `plus ${feminineOf({ text: text.slice("plus ".length) })}`;
  if (/[ -]/.test(text) || isListed("invariable", text)) return text;
  const irregular = Object.entries(exceptions().feminineForms).find(
    ([plain]) => foldText(plain) === foldText(text),
  );
  if (irregular) return irregular[1];
  if (/(el|eil|en|on|et)$/.test(text)) return `${text}${text.at(-1)}e`;
  const [ending, replacement] = FEMININE_ENDINGS.find(([each]) => each.test(text)) ?? [/$/, "e"];
  return text.replace(ending, replacement);
}

const startsWithVowel = (text: string): boolean => /^([aeiou]|h[ou][mrui])/.test(foldText(text));

export const french: Grammar = {
  language: "fr",
  words: {
    article: ["le", "la", "un", "une"],
    demonstrative: ["ce", "cet", "cette"],
    it: ["le", "la", "il", "elle"],
    thatOne: ["ça", "ceci", "cela", "celui-ci", "celui-là", "celle-ci", "celle-là"],
    one: ["celui", "celle", "chose", "truc"],
    other: ["autre"],
    me: ["moi", "me"],
    you: ["toi", "vous"],
    and: ["et"],
    whichIs: ["qui est", "qui se trouve"],
    to: ["à", "pour"],
    particle: ["ci", "là"],
    where: ["où est", "où se trouve"],
    courtesy: [
      ...["s'il te plaît", "s'il vous plaît", "stp", "svp", "merci", "maintenant", "oui", "non", "robot"],
      ...[
        "peux-tu",
        "pouvez-vous",
        "tu peux",
        "pourrais-tu",
        "pourriez-vous",
        "est-ce que tu peux",
        "je veux dire",
      ],
    ],
  },
  ordinals: [
    ["premier", "première"],
    ["deuxième", "second", "seconde"],
    ["troisième"],
    ["quatrième"],
    ["cinquième"],
  ],
  last: ["dernier", "dernière"],
  expansions: { l: "le", d: "de", qu: "que", j: "je", m: "me", du: "de le", au: "a le" },
  forms: (adjective) => [adjective.text, feminineOf(adjective)],
  nounGroup({ determiner, noun, isFeminine = seemsFeminine(noun), adjectives, superlative }) {
    const agree = (adjective: Adjective): string => (isFeminine ? feminineOf(adjective) : adjective.text);
    const isBefore = ({ text }: Adjective): boolean => isListed("before", text.replace(/^plus /, ""));
    const all = superlative ? [{ text: superlative }, ...adjectives] : adjectives;
    // After the noun the order is mirrored, so the adjective that is nearest in English stays nearest.
    const after = all.filter((each) => !isBefore(each)).reverse();
    const words = [...all.filter(isBefore).map(agree), noun, ...after.map(agree)].join(" ");
    if (determiner === "the")
      return startsWithVowel(words) ? `l'${words}` : `${isFeminine ? "la" : "le"} ${words}`;
    return `${isFeminine ? "une" : "un"} ${determiner === "another" ? "autre " : ""}${words}`;
  },
  govern(link, object) {
    if (/(^| )de$/.test(link)) {
      if (object.startsWith("le ")) return `${link.slice(0, -1)}u ${object.slice(3)}`;
      if (startsWithVowel(object)) return `${link.slice(0, -1)}'${object}`;
    }
    if (/(^| )à$/.test(link) && object.startsWith("le ")) return `${link.slice(0, -1)}au ${object.slice(3)}`;
    return `${link} ${object}`;
  },
  having: (attribute) => `avec pour ${attribute}`,
  alternatives: (options) => `Tu veux dire ${listWith("ou", options)} ?`,
  whichOne: () => "Duquel parles-tu ?",
  location: (thing, place) =>
    place ? `${capitalise(thing)} est ${place}.` : `Je ne sais pas où est ${thing}.`,
  statement(subject, predicate, holds) {
    const clause = /^qui /.test(predicate)
      ? predicate.slice("qui ".length)
      : /^avec /.test(predicate)
        ? predicate.replace("avec", "a")
        : `est ${predicate}`;
    const [verb, ...rest] = clause.split(" ");
    const negated = `${startsWithVowel(verb) ? "n'" : "ne "}${verb} pas`;
    return `${capitalise([subject, holds ? verb : negated, ...rest].join(" "))}.`;
  },
  remarks: {
    yourTurn: (name) => `${capitalise(name)}, c'est à toi.`,
    hereYouAre: (name) => `${capitalise(name)}, tiens.`,
    comeAndTake: (name) => `${capitalise(name)}, viens le prendre, s'il te plaît.`,
    giveItToMe: (name) => `${capitalise(name)}, donne-le-moi, s'il te plaît.`,
    passItOn: (name, other) => `${capitalise(name)}, donne-le à ${other}, s'il te plaît.`,
    attend: (name) => `${capitalise(name)} ?`,
    takeThing: (name, _, thing) => `${capitalise(name)}, prends ${thing}, s'il te plaît.`,
    giveThing: (name, other, thing) => `${capitalise(name)}, donne ${thing} à ${other}, s'il te plaît.`,
    giveThingToMe: (name, _, thing) => `${capitalise(name)}, donne-moi ${thing}, s'il te plaît.`,
    putThingOn: (name, other, thing) => `${capitalise(name)}, pose ${thing} sur ${other}, s'il te plaît.`,
    putThingIn: (name, other, thing) => `${capitalise(name)}, mets ${thing} dans ${other}, s'il te plaît.`,
    makeWay: (name) => `${capitalise(name)}, laisse passer, s'il te plaît.`,
    followMe: (name) => `${capitalise(name)}, suis-moi, s'il te plaît.`,
    thisWay: (name) => `${capitalise(name)}, c'est par ici.`,
    whereAreYou: (name) => `${capitalise(name)}, où es-tu ?`,
    stillComing: (name) => `${capitalise(name)}, tu veux toujours venir ?`,
    givingUp: (name) => `${capitalise(name)}, j'arrête de te guider.`,
    arrived: (name) => `${capitalise(name)}, nous y sommes.`,
  },
};
