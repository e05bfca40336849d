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

/** Every way to hang the phrases on nouns before them without crossing, least strained first. */
export function arrangements(head: Group, attachments: readonly Attachment[]): Arrangement[] {
  // Each holds, for every phrase so far, the depth of the noun that it belongs to.
  let partial = [{ depths: [] as number[], strain: 0 }];
  for (const [position, { retreat }] of attachments.entries()) {
    partial = partial
      .flatMap(({ depths, strain }) => {
        const newest = position === 0 ? 0 : depths[position - 1] + 1;
        const deepest =
          position === 0 || takesPhrases(attachments[position - 1].object) ? newest : newest - 1;
        const suggested = Math.max(0, Math.min(deepest, newest - retreat));
        return Array.from({ length: deepest + 1 }, (_, depth) => ({
          depths: [...depths, depth],
          strain: strain + (depth === suggested ? 0 : 1),
        }));
      })
      .sort((one, other) => one.strain - other.strain)
      .slice(0, MOST_ARRANGEMENTS);
  }
  return partial.map(({ depths, strain }) => ({ tree: grow(head, attachments, depths), strain }));
}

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
