import { core, type Term } from "../knowledge/index.js";
import type { FindingOf, QuestionOf } from "../motion/index.js";
import type { Ledger } from "./ledger.js";
import type { Mobility, Timed } from "./motion.js";
import type { SceneInput, Snapshots } from "./snapshots.js";
import { GUESS } from "./tracks.js";

export interface ChangesRequest extends Omit<QuestionOf<"changes">, "observer"> {
  readonly before: SceneInput;
  /** By default, the present scene. */
  readonly after?: SceneInput;
  /** By default the agent whose beliefs `before` is, or else the robot. */
  readonly observer?: Term;
  readonly timeout?: number;
}

/** Makes sense of what has happened unseen. */
export class Explanations {
  constructor(
    private readonly ledger: Ledger,
    private readonly mobility: Mobility,
    private readonly snapshots: Snapshots,
  ) {}

  /** The robot's guesses at where things are in the present scene become facts of their own kind. */
  async explain({ before, after, observer, ...terms }: ChangesRequest): Promise<Timed<FindingOf<"changes">>> {
    const { ledger, snapshots } = this;
    const self = ledger.names.format(ledger.beliefs.self);
    const watcher = ledger.names.format(ledger.agent(observer ?? [before.agent].flat().at(-1) ?? self));
    const finding = await this.mobility.compare("changes", { ...terms, observer: watcher }, (site) => [
      snapshots.variant("before", before, site),
      snapshots.variant("after", after ?? {}, site),
    ]);
    if (!after && watcher === self) this.noteGuesses(finding);
    return finding;
  }

  private noteGuesses({ displacements }: FindingOf<"changes">): void {
    const { ledger } = this;
    const vanished = displacements.filter(({ kind }) => kind === "VANISHED");
    if (vanished.length === 0) return;
    const parse = (name: Term): number => ledger.names.parseResource(name);
    ledger.commit((beliefs) =>
      beliefs.change([], (knowledge) =>
        knowledge.edit((draft) => {
          // It may have turned up during the search.
          for (const { object, guess } of vanished.filter(
            (each) => !ledger.tracker.track(parse(each.object)),
          )) {
            const links = [
              [core.isProbablyOn, guess?.support],
              [core.isProbablyBehind, guess?.behind],
            ] as const;
            for (const fact of draft.assertedBy(GUESS, parse(object), 0, 0))
              draft.retract(draft.table.triple(fact), GUESS);
            for (const [property, place] of links)
              if (place) draft.assert([parse(object), property, parse(place)], GUESS);
          }
        }),
      ),
    );
  }
}
