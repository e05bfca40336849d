import { capitalise, type Grammar, listWith } from "./grammar.js";

const startsWithVowelSound = (text: string): boolean =>
  /^(?!uni|us[eu]|ute|eu|one)([aeiou]|hour|hon[eo][sru])/i.test(text);
const isPrepositional = (text: string): boolean => /^(on|at|in|to) /.test(text);
const isFiniteVerb = (word: string): boolean => /^(has|.{2,}[^siu']s)$/.test(word) && !/wards$/.test(word);
const stemOf = (verb: string): string =>
  verb === "has" ? "have" : verb.replace(/(?<=..)ies$/, "y").replace(/(?<=ch|sh|ss|x|o)es$|s$/, "");

export const english: Grammar = {
  language: "en",
  words: {
    article: ["the", "a", "an"],
    demonstrative: ["this", "that"],
    it: ["it"],
    thatOne: ["this", "that"],
    one: ["one", "thing", "item"],
    other: ["other", "another"],
    me: ["me"],
    you: ["you"],
    and: ["and"],
    whichIs: ["that is", "which is"],
    to: ["to", "for"],
    particle: ["up", "down", "over", "out"],
    where: ["where is", "where can i find", "do you know where", "where"],
    courtesy: [
      ...[
        "please",
        "now",
        "then",
        "next",
        "thanks",
        "thank you",
        "ok",
        "okay",
        "yes",
        "no",
        "hey",
        "robot",
        "is",
      ],
      ...["can you", "could you", "would you", "will you", "i want you to", "i mean", "i meant", "for me"],
    ],
  },
  ordinals: [["first", "former"], ["second"], ["third"], ["fourth"], ["fifth"]],
  last: ["last", "latter"],
  expansions: { "'s": "is", "'m": "am", "'re": "are" },
  forms: ({ text }) => [text],
  nounGroup({ determiner, noun, adjectives, superlative }) {
    const words = [...adjectives.map(({ text }) => text), noun];
    if (superlative) words[isPrepositional(superlative) ? "push" : "unshift"](superlative);
    const rest = words.join(" ");
    return `${determiner === "a" && startsWithVowelSound(rest) ? "an" : determiner} ${rest}`;
  },
  govern: (link, object) => `${link} ${object}`,
  having: (attribute) => `with the ${attribute}`,
  alternatives: (options) => `Do you mean ${listWith("or", options)}?`,
  whichOne: () => "Which one do you mean?",
  location: (thing, place) =>
    place ? `${capitalise(thing)} is ${place}.` : `I do not know where ${thing} is.`,
  statement(subject, predicate, holds) {
    const phrase = predicate
      .replace(/^(that|which) /, "")
      .replace(/^is /, "")
      .replace(/^with /, "has ");
    const [first, ...rest] = phrase.split(" ");
    const verb = !isFiniteVerb(first)
      ? ["is", ...(holds ? [] : ["not"]), first]
      : holds
        ? [first]
        : ["does not", stemOf(first)];
    return `${capitalise([subject, ...verb, ...rest].join(" "))}.`;
  },
  remarks: {
    yourTurn: (name) => `${capitalise(name)}, it is your turn.`,
    hereYouAre: (name) => `${capitalise(name)}, here you are.`,
    comeAndTake: (name) => `${capitalise(name)}, please come and take this.`,
    giveItToMe: (name) => `${capitalise(name)}, please give it to me.`,
    passItOn: (name, other) => `${capitalise(name)}, please give it to ${other}.`,
    attend: (name) => `${capitalise(name)}?`,
    takeThing: (name, _, thing) => `${capitalise(name)}, please take ${thing}.`,
    giveThing: (name, other, thing) => `${capitalise(name)}, please give ${thing} to ${other}.`,
    giveThingToMe: (name, _, thing) => `${capitalise(name)}, please give me ${thing}.`,
    putThingOn: (name, other, thing) => `${capitalise(name)}, please put ${thing} on ${other}.`,
    putThingIn: (name, other, thing) => `${capitalise(name)}, please put ${thing} in ${other}.`,
    makeWay: (name) => `${capitalise(name)}, please make way.`,
    followMe: (name) => `${capitalise(name)}, please follow me.`,
    thisWay: (name) => `${capitalise(name)}, it is this way.`,
    whereAreYou: (name) => `${capitalise(name)}, where are you?`,
    stillComing: (name) => `${capitalise(name)}, are you still coming?`,
    givingUp: (name) => `${capitalise(name)}, I will stop guiding you now.`,
    arrived: (name) => `${capitalise(name)}, here we are.`,
  },
};
