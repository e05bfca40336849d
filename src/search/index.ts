export { Budget, OutOfBudget } from "./budget.js";
export { isBetter, type Selection } from "./criterion.js";
export { type Finding, type Pass, Search } from "./search.js";
export type { Chance, Edge, Node, Policy, Space } from "./space.js";
