import type { Resolvers } from "../generated.js";

/** One part of the API: its share of the schema, and the resolvers for that share. */
export interface Topic {
  readonly schema: string;
  readonly resolvers: Resolvers;
}
