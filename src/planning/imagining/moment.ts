import type { Term } from "../../knowledge/index.js";
import type { Call, Role } from "../domain/calls.js";
import type { AnyAction, Deed, Event, Mind } from "../domain/contexts.js";
import type { Outlook } from "./outlook.js";
import type { Staging } from "./staging.js";

/** An imagined instant. */
export interface Moment {
  /** One for each of the scenario's agents. The first is the robot's, and counts as the truth. */
  readonly beliefs: readonly Outlook[];
  readonly history?: History;
  /** Absent until a geometric action has changed the scene. */
  readonly staging?: Staging;
}

export interface Timing {
  readonly after: readonly History[];
  readonly start: number;
  readonly end: number;
}

/** What is dear to work out about an action, and so is left until a social rule or the final plan needs it. */
export interface Details {
  world(): Mind;
  /** Called only once the same is known of all earlier actions. */
  timing(earlier: readonly History[]): Timing;
}

/** The latest action, with all before it. Branches share their common past. */
export class History implements Deed {
  readonly length: number;
  private known: Timing | undefined;

  constructor(
    readonly previous: History | undefined,
    readonly role: Role,
    readonly call: Call,
    readonly agents: readonly Term[],
    readonly cost: number,
    private readonly details: Details,
  ) {
    this.length = (previous?.length ?? 0) + 1;
  }

  static entries(latest: History | undefined): History[] {
    const entries: History[] = [];
    for (let entry = latest; entry; entry = entry.previous) entries.push(entry);
    return entries.reverse();
  }

  get name(): string {
    return this.call.definition.name;
  }

  get arguments(): readonly Term[] {
    return this.call.arguments;
  }

  get world(): Mind {
    return this.details.world();
  }

  get after(): readonly History[] {
    return this.timing.after;
  }

  get start(): number {
    return this.timing.start;
  }

  get end(): number {
    return this.timing.end;
  }

  is(action: AnyAction): boolean {
    return action.definition === this.call.definition;
  }

  private get timing(): Timing {
    if (this.known) return this.known;
    const earlier: History[] = [];
    for (const entry of History.entries(this.previous)) {
      entry.known ??= entry.details.timing(earlier);
      earlier.push(entry);
    }
    this.known = this.details.timing(earlier);
    return this.known;
  }
}

/** An action that begins as soon as those that it waits for are over. */
export function scheduled(after: readonly History[], duration: number): Timing {
  const start = after.reduce((latest, { end }) => Math.max(latest, end), 0);
  return { after, start, end: start + duration };
}

/** Without the way back to what others did, or to how things really are. */
export function eventOf(entry: History): Event {
  return {
    agents: entry.agents,
    name: entry.name,
    arguments: entry.arguments,
    is: (action) => entry.is(action),
  };
}
