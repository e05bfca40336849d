import type { KnowledgeBase, Term } from "../../knowledge/index.js";
import { armsOf, type Venue } from "../../motion/index.js";
import { Guard } from "../imagining/guard.js";
import { hintAbout, Imagination, isStrange } from "../imagining/imagination.js";
import { oracleOn } from "../imagining/motion.js";
import type { Setting } from "../imagining/scenario.js";
import type { GraphContext, Reading } from "./acts.js";

interface Present {
  readonly truth: KnowledgeBase;
  readonly imagination: Imagination;
  readonly context: GraphContext;
}

/** Calls a task's own functions on the world as it is. */
export class Consultant {
  private readonly strangeProperties = new Set<Term>();
  private present: Present | undefined;

  constructor(private readonly settingOf: () => Setting) {}

  get context(): GraphContext {
    return this.looked().context;
  }

  /** About properties that the functions have named and the robot knows nothing of, which may be misspelt. */
  get warnings(): string[] {
    const { names, beliefs } = this.settingOf();
    const still = [...this.strangeProperties].filter((each) =>
      isStrange(beliefs[0].facts, names.parsePredicate(each)),
    );
    return [hintAbout(still) ?? []].flat();
  }

  /** The title names the function if it fails. */
  ask<Result>(title: string, reading: Reading<Result>): Result {
    const [guard, { context, imagination }] = [new Guard(), this.looked()];
    const result = guard.briefly(() => guard.run(title, undefined, () => reading(context)));
    for (const property of imagination.strangeProperties) this.strangeProperties.add(property);
    return result;
  }

  /** Answers are shared until the world changes, but not beyond this turn, after which their terms may be freed. */
  private looked(): Present {
    const setting = this.settingOf();
    if (this.present?.truth !== setting.beliefs[0]) {
      this.present = presentOf(setting);
      queueMicrotask(() => {
        this.present = undefined;
      });
    }
    return this.present;
  }
}

function presentOf({ names, lexicons, beliefs: [truth], venue: venueOf }: Setting): Present {
  const imagination = new Imagination(names, lexicons, truth, "en");
  let known: Venue | undefined;
  const venue = (): Venue => {
    known ??= venueOf();
    return known;
  };
  const context: GraphContext = {
    beliefs: imagination.mind(imagination.outlooks.of(truth)),
    motion: oracleOn(venue),
    hasBody: (thing) => venue().scene.get(names.parse(thing)) !== undefined,
    positionOf: (body) => venue().body(body).state.position.toArray(),
    handsOf: (robot) => armsOf(venue(), venue().agent(robot)),
  };
  return { truth, imagination, context };
}
