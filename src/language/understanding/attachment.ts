import type { TermId } from "../../knowledge/index.js";
import type { Attachment, Group } from "./parser.js";

/** A noun with the phrases that belong to it. */
export interface Tree {
  readonly group: Group;
  readonly branches: readonly { readonly properties: readonly TermId[]; readonly tree: Tree }[];
}

export interface Arrangement {
  readonly tree: Tree;
  /** How many phrases hang elsewhere than the wording suggests. */
  readonly strain: number;
}

const MOST_ARRANGEMENTS = 200;

/** The depth of the noun that a phrase belongs to, and the same for the phrases before it. */
interface Hanging {
  readonly depth: number;
  readonly strain: number;
  readonly earlier?: Hanging;
}

/** Every way to hang the phrases on nouns before them without crossing, least strained first. */
export function* arrangements(head: Group, attachments: readonly Attachment[]): Generator<Arrangement> {
  let hangings: Hanging[] = [{ depth: -1, strain: 0 }];
  for (const [position, { retreat }] of attachments.entries()) {
    const isOpen = position === 0 || takesPhrases(attachments[position - 1].object);
    const byStrain: Hanging[][] = Array.from({ length: position + 2 }, () => []);
    for (const earlier of hangings) {
      const deepest = isOpen ? earlier.depth + 1 : earlier.depth;
      const suggested = Math.max(0, Math.min(deepest, earlier.depth + 1 - retreat));
      for (let depth = 0; depth <= deepest; depth++) {
        const strain = earlier.strain + (depth === suggested ? 0 : 1);
        if (byStrain[strain].length < MOST_ARRANGEMENTS) byStrain[strain].push({ depth, strain, earlier });
      }
    }
    hangings = byStrain.flat().slice(0, MOST_ARRANGEMENTS);
  }
  for (const hanging of hangings)
    yield { tree: grow(head, attachments, depthsOf(hanging)), strain: hanging.strain };
}

const depthsOf = ({ depth, earlier }: Hanging): number[] => (earlier ? [...depthsOf(earlier), depth] : []);

/** A name needs no more words. */
const takesPhrases = ({ among, person, pointer }: Group): boolean => !among && !person && pointer !== "it";

function grow(head: Group, attachments: readonly Attachment[], depths: readonly number[]): Tree {
  const open = [{ group: head, branches: [] as Tree["branches"][number][] }];
  for (const [position, { properties, object }] of attachments.entries()) {
    const tree = { group: object, branches: [] };
    open.length = depths[position] + 1;
    open[depths[position]].branches.push({ properties, tree });
    open.push(tree);
  }
  return open[0];
}
