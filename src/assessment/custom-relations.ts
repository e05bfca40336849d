import { badInput, importDefault } from "../support/index.js";
import type { Relation } from "./relation.js";
import { BUILT_IN_RELATIONS } from "./relations/all.js";

const FUNCTIONS: Readonly<Record<Relation["kind"], readonly string[]>> = {
  pair: ["holds"],
  object: ["values"],
  agent: ["values"],
  access: ["holds", "shadow"],
};

/** The built-in relations, then those that the files export, then the given ones. */
export async function allRelations(
  files: readonly string[],
  given: readonly Relation[] = [],
): Promise<Relation[]> {
  const relations = [...BUILT_IN_RELATIONS];
  const add = (candidate: unknown, origin: string): void => {
    const relation = candidate as Relation | undefined;
    const needed = relation && Object.hasOwn(FUNCTIONS, relation.kind) && FUNCTIONS[relation.kind];
    if (
      !needed ||
      !/^[a-z]\w*$/i.test(relation.name ?? "") ||
      needed.some((name) => typeof Reflect.get(relation, name) !== "function")
    ) {
      throw badInput(
        `${origin}: a relation needs a name, a kind (${Object.keys(FUNCTIONS).join(", ")}) and that kind's functions.`,
      );
    }
    if (relations.some(({ name }) => name === relation.name))
      throw badInput(`${origin}: there is already a relation ${relation.name}.`);
    relations.push(relation);
  };
  for (const file of files) for (const each of [await importDefault(file)].flat()) add(each, file);
  for (const each of given) add(each, "relations");
  return relations;
}
