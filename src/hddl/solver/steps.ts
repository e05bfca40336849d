import type { Budget } from "../../search/index.js";
import type { HddlResult, HddlStep } from "../plan.js";
import type { Derivation, Trail } from "./item.js";

/** Derivations share their parts, so a plan can be exponentially longer than the search for it. */
export const MOST_STEPS = 5_000_000;

/** A derivation, and the chain of last children that it does not list. */
interface Branch {
  readonly derivation: Derivation;
  readonly heir: Branch | undefined;
}

const NO_STEPS: readonly string[] = [];

/** Undefined if there would be too many. */
export function stepsOf(
  tasks: Trail | undefined,
  names: readonly string[],
  budget: Budget,
): Pick<HddlResult, "cost" | "first" | "steps"> | undefined {
  const steps: HddlStep[] = [];
  const first: string[] = [];
  const pending: { branch: Branch; parent: string | undefined }[] = [];
  const expect = (children: Trail | undefined, parent: string | undefined): void => {
    for (let trail = children; trail; trail = trail.earlier)
      pending.push({ branch: topOf(trail.last), parent });
  };
  let [cost, next] = [0, first];
  expect(tasks, undefined);
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    budget.tick();
    if (steps.length === MOST_STEPS) return undefined;
    const { branch, parent } = entry;
    const { task, objects, method, children } = branch.derivation;
    const [id, name, given] = [
      String(steps.length),
      task?.name ?? "",
      objects.map((object) => names[object]),
    ];
    if (method === undefined) {
      next.push(id);
      next = [];
      cost++;
      steps.push({ id, name, arguments: given, primitive: true, cost: 1, next, parent });
    } else steps.push({ id, name, arguments: given, primitive: false, next: NO_STEPS, parent, method });
    if (branch.heir) pending.push({ branch: branch.heir, parent: id });
    expect(children, id);
  }
  return { cost, first, steps };
}

function topOf(last: Derivation): Branch {
  let branch: Branch = { derivation: last, heir: undefined };
  for (let derivation = last.heirOf; derivation; derivation = derivation.heirOf)
    branch = { derivation, heir: branch };
  return branch;
}
