import type { World } from "../world/index.js";

/** What every resolver is given. */
export interface Context {
  readonly world: World;
}
