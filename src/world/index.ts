export type { Ability, EffortMap, Place } from "./abilities.js";
export type { Agent, Divergence, DivergenceChange } from "./agents.js";
export type { Change, Revision } from "./changes.js";
export type { Understanding } from "./dialogue.js";
export type { LoadReport } from "./documents.js";
export type { Entity } from "./entity.js";
export type { MatchChange } from "./knowledge.js";
export type { BodyReport } from "./scene.js";
export { World, type WorldOptions } from "./world.js";
