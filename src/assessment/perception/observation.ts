import type { View } from "../../beliefs/index.js";
import type { AgentBody, Body, Scene } from "../../geometry/index.js";
import { core, type FactId, type TermId } from "../../knowledge/index.js";
import type { Review } from "../pass.js";
import { canSee, FieldOfView, sightProbe } from "../sight.js";

/** What is so, one level up from the observer, before and after a transaction. */
export interface Reality {
  readonly before: View;
  readonly after: View;
  readonly movedBodies: readonly TermId[];
  readonly added: readonly FactId[];
  readonly removed: readonly FactId[];
  readonly review: Review | undefined;
}

export interface Observation {
  readonly scene: Scene;
  readonly ghosts: ReadonlySet<TermId>;
  /** Bodies whose place the observer has just perceived, or has just found empty. */
  readonly located: readonly TermId[];
  /** Bodies that have just come into view. */
  readonly appeared: readonly TermId[];
  sees(id: TermId): boolean;
}

/** Brings a believed scene up to date with what its owner perceives of reality. */
export function observe(view: View, observer: AgentBody, reality: Reality): Observation {
  return new Observer(view, observer, reality).run();
}

class Observer {
  private readonly updates = new Map<TermId, Body | undefined>();
  private readonly ghosts: Set<TermId>;
  private readonly located: TermId[] = [];
  private readonly appeared: TermId[] = [];
  private readonly field: FieldOfView;

  constructor(
    private readonly view: View,
    private readonly observer: AgentBody,
    private readonly reality: Reality,
  ) {
    this.ghosts = new Set(view.ghosts);
    this.field = FieldOfView.present(observer);
  }

  run(): Observation {
    const unseen = [...this.candidates()].filter((id) => !this.perceive(id));
    for (const id of this.located) this.carryContents(id);
    for (const id of unseen) this.reconsider(id);
    const { ghosts, located, appeared, sees } = this;
    return { scene: this.view.scene.with(this.updates), ghosts, located, appeared, sees };
  }

  private readonly sees = (id: TermId): boolean => this.isPerceived(id, this.reality.after);

  private saw(id: TermId): boolean {
    return this.view.watching && this.isPerceived(id, this.reality.before);
  }

  /** One feels one's own body and what one holds. An area is a convention, which nobody has to see. */
  private isPerceived(id: TermId, { scene, knowledge: { facts } }: View): boolean {
    const self = this.observer.id;
    const body = scene.get(id);
    if (!body) return false;
    return (
      facts.has(id, core.isVisibleBy, self) ||
      id === self ||
      body.isArea ||
      facts.has(self, core.isHolding, id)
    );
  }

  /** The bodies about which the observer may have something to learn. */
  private candidates(): Set<TermId> {
    const { after, movedBodies, added, removed } = this.reality;
    const ids = new Set([...this.ghosts, ...movedBodies]);
    if (!this.view.watching) {
      for (const { id } of [...after.scene.bodies(), ...this.view.scene.bodies()]) ids.add(id);
    }
    const { table } = after.knowledge.facts;
    for (const fact of added.concat(removed)) {
      const predicate = table.predicate(fact);
      if (predicate === core.isVisibleBy && table.object(fact) === this.observer.id)
        ids.add(table.subject(fact));
      if (predicate === core.isHolding && table.subject(fact) === this.observer.id)
        ids.add(table.object(fact));
    }
    return ids;
  }

  /** False if the observer cannot tell where the body is now. */
  private perceive(id: TermId): boolean {
    const real = this.reality.after.scene.get(id);
    if (!real) return false;
    if (this.sees(id)) {
      if (!this.saw(id) || !this.view.scene.get(id)) this.appeared.push(id);
      this.believe(id, real);
    } else if (this.saw(id) && this.wentBehindSomething(real)) this.believe(id, stilled(real));
    else return false;
    this.located.push(id);
    return true;
  }

  private wentBehindSomething(body: Body): boolean {
    const { scene, knowledge } = this.reality.after;
    if (knowledge.facts.objects(body.id, core.isIn).some(this.sees)) return true;
    if (this.field.outside(body.centre) > 0) return false;
    // If its starting place is hidden now as well, the observer had no chance to follow it.
    const start = this.reality.before.scene.get(body.id);
    if (start && !start.matrix.equals(body.matrix) && !canSee(scene, this.field, start)) return false;
    const probe = sightProbe(scene, this.observer.id, body, (screen) => this.sees(screen.id));
    return !probe.isClear(this.field.eye, body.centre);
  }

  /** What the observer believes to lie in a container goes where they see the container go. */
  private carryContents(container: TermId): void {
    const [from, to] = [this.view.scene.get(container), this.updates.get(container)];
    if (!from || !to || from.matrix.equals(to.matrix)) return;
    for (const content of this.contentsOf(container)) {
      if (this.updates.has(content.id) || this.sees(content.id)) continue;
      this.believe(content.id, content.carried(from, to));
    }
  }

  /** A body out of sight stays where it was believed to be, until that place is seen to be empty. */
  private reconsider(id: TermId): void {
    const believed = this.updates.has(id) ? this.updates.get(id) : this.view.scene.get(id);
    const { scene } = this.reality.after;
    if (!believed) this.ghosts.delete(id);
    else if (believed !== scene.get(id) && (believed.isArea || canSee(scene, this.field, believed))) {
      const hidden = this.contentsOf(id).filter(
        (content) => !this.located.includes(content.id) && !this.sees(content.id),
      );
      for (const gone of [believed, ...hidden]) {
        this.believe(gone.id, undefined);
        this.located.push(gone.id);
      }
    } else this.believe(id, stilled(believed));
  }

  private contentsOf(container: TermId): Body[] {
    const { scene, knowledge } = this.view;
    return [core.isLyingInside, core.isClosedInside]
      .flatMap((property) => knowledge.facts.subjects(property, container))
      .flatMap((id) => scene.get(id) ?? []);
  }

  private believe(id: TermId, body: Body | undefined): void {
    this.updates.set(id, body);
    if (body && body !== this.reality.after.scene.get(id)) this.ghosts.add(id);
    else this.ghosts.delete(id);
  }
}

/** Nobody believes that what they last saw moving moves for ever. */
const stilled = (body: Body): Body => (body.state.motions ? body.with({ motions: undefined }) : body);
