import FlatQueue from "flatqueue";
import type { Edge, Node, Space } from "../../search/index.js";
import { Aim } from "./aim.js";
import { Chart } from "./chart.js";
import type { Facts } from "./facts.js";
import type { Goals } from "./goals.js";
import type { Item } from "./item.js";
import type { Ground } from "./join.js";
import { Patience } from "./patience.js";
import type { Program } from "./program.js";
import type { Progress } from "./progress.js";
import { type Choice, Ranking } from "./ranking.js";
import { Reservations } from "./reservations.js";
import type { Strategy } from "./strategies.js";
import { Successors } from "./successors.js";

/** The start, an item, or what was left of a choice when it had to wait. */
type Place = "start" | Item | Choice;

/** What a pass may keep, counted in the integers of its tables, which all else grows with. This is about a gigabyte. */
const MOST_KEPT = 30_000_000;

/** What a choice weighs in that count, while it is on the way here or waits. */
const CHOICE_WEIGHT = 60;

/** Steps without a choice are taken in one edge, but not so many that the pass cannot be stopped. */
const LONGEST_EDGE = 1000;

const DEAD_END: Node<Place, undefined> = { kind: "choice", edges: [] };

/**
 * One pass over a problem. A choice that ranks worse than one that waits is put aside, and comes back as an edge from
 * the start, so that the strategy sets the order and nothing is left out.
 */
export class TaskSpace implements Space<Place, undefined> {
  /** The end of the problem's tasks, once it is reached. */
  solution: Item | undefined;
  private readonly ground: Ground;
  private readonly aim: Aim;
  private readonly chart: Chart;
  private readonly ranking: Ranking;
  private readonly reservations: Reservations;
  private readonly waiting = new FlatQueue<Choice>();
  private arrivals = 0;
  private depth = 0;
  /** The best rank among the choices on the way here that have more to offer. */
  private rival = Infinity;
  private readonly patience: Patience;

  constructor(
    private readonly program: Program,
    facts: Facts,
    goals: Goals,
    strategy: Strategy,
    private readonly progress: Progress,
  ) {
    this.ground = { facts, values: program.values, budget: program.budget, offset: strategy.offset };
    this.aim = new Aim(program, goals.targets);
    this.reservations = new Reservations(facts);
    this.chart = new Chart(this.ground, goals, this.reservations, strategy.routinesOf);
    this.ranking = new Ranking(strategy.weights, facts, goals);
    this.patience = new Patience(strategy.patience);
  }

  shouldStop(): boolean {
    const choices = this.depth + this.waiting.length;
    return (
      this.patience.isSpent || this.chart.length + this.ranking.length + CHOICE_WEIGHT * choices > MOST_KEPT
    );
  }

  /** The chart remembers what was visited, since it must also know of what waits. */
  key(): undefined {
    return undefined;
  }

  expand(place: Place): Node<Place, undefined> {
    if (place === "start") return { kind: "choice", edges: this.fromStart() };
    if ("others" in place) return { kind: "choice", edges: this.edgesOf(place) };
    for (let item = place, length = 0; this.admit(item); length++) {
      if (!item.point.next && !item.attempt.frame.procedure) {
        this.solution = item;
        return { kind: "goal", cost: 0 };
      }
      this.ranking.judge(item);
      const candidates = this.chart.advance(item);
      const choice = candidates && this.choiceAmong(candidates, item);
      if (!choice) break;
      if (choice.others.peek() || this.mustWait(choice, this.rival) || length === LONGEST_EDGE)
        return { kind: "choice", edges: this.edgesOf(choice) };
      item = choice.first;
      item.penalty += choice.toll;
    }
    this.patience.fail();
    return DEAD_END;
  }

  private *fromStart(): Generator<Edge<Place, undefined>> {
    const start = this.chart.begin(this.program.root);
    for (let choice = this.choiceAmong([start], start); choice; choice = this.waiting.pop()) {
      this.rival = Infinity;
      this.ranking.startAfresh();
      yield edgeTo(choice);
    }
  }

  private *edgesOf(choice: Choice): Generator<Edge<Place, undefined>> {
    const { rival } = this;
    while (!this.mustWait(choice, rival)) {
      const hasOthers = choice.others.peek() !== undefined;
      this.rival = hasOthers ? choice.rank : rival;
      if (hasOthers) this.patience.choose();
      choice.first.penalty += choice.toll;
      this.depth++;
      yield edgeTo(choice.first);
      this.depth--;
      const next = choice.others.take();
      if (!next) return;
      choice.first = next;
      this.ranking.revise(choice);
    }
    // The fraction keeps equal ranks in the order of their arrival.
    this.waiting.push(choice, choice.rank + this.arrivals++ / 2 ** 32);
  }

  private choiceAmong(candidates: readonly Item[], origin: Item): Choice | undefined {
    const others = new Successors(this.ground, this.aim.withGuesses(candidates));
    const first = others.take();
    if (first) return this.ranking.choice(origin, first, others);
    this.progress.refuse(candidates[0] ?? origin, (explainer) => explainer.deadEnd(origin, candidates));
    return undefined;
  }

  private mustWait({ rank }: Choice, rival: number): boolean {
    return rank > Math.min(rival, this.waiting.peek()?.rank ?? Infinity);
  }

  private admit(item: Item): boolean {
    if (!this.chart.admit(item)) return false;
    this.progress.reach(item);
    const lost = this.chart.lostTargets(item);
    if (lost !== 0n) {
      this.progress.refuse(item, (explainer) => explainer.loss(item, lost));
      return false;
    }
    const broken = this.reservations.brokenBy(item);
    if (broken) {
      this.progress.refuse(item, (explainer) => explainer.breach(item, broken));
      return false;
    }
    this.patience.reach(item);
    return true;
  }
}

const edgeTo = (place: Place): Edge<Place, undefined> => ({ move: undefined, cost: 0, to: () => place });
