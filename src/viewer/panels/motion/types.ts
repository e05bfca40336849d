import type { Point, Term } from "../../api/types.js";

export interface Way {
  /** Each is x, y and a heading. */
  readonly points?: readonly Point[];
  readonly length?: number | null;
}

/** The fields of all the planners' answers, of which each has a few. An execution's `motion` has the same ones. */
export interface Motion extends Way {
  readonly path?: Way | null;
  readonly giverPath?: Way | null;
  readonly receiverPath?: Way | null;
  readonly basePath?: Way | null;
  readonly milestones?: readonly { position: Point; rule: string; side: string | null; people: Term[] }[];
  readonly bands?: readonly { agent: Term; poses: Point[]; planned: boolean; timeToGoal: number | null }[];
  readonly moves?: readonly (Way & { agent: Term; purpose: string; start: number })[];
  readonly handovers?: readonly { giver: Term; receiver: Term; start: number; transferPoint: Point }[];
  readonly transferPoint?: Point | null;
  readonly objectPath?: readonly Point[];
  readonly trajectory?: { readonly duration: number; readonly points: readonly { hand: Point }[] } | null;
  readonly commitment?: number | null;
  readonly duration?: number | null;
  readonly failure?: { readonly reason: string; readonly advice: readonly string[] } | null;
}

/** Who moves, and with or to whom. */
export interface Parties {
  readonly agent: Term;
  readonly partner?: Term;
}
