interface Visit<Node> {
  readonly node: Node;
  readonly untried: Node[];
  longest: number;
}

/** The most steps that can be taken from each node of a graph. Where a cycle can be reached, they are infinite. */
export class Walks<Node> {
  /** A node that is being visited counts as infinite, since coming back to it closes a cycle. */
  private readonly lengths = new Map<Node, number>();

  constructor(private readonly successorsOf: (node: Node) => readonly Node[]) {}

  longestFrom(start: Node): number {
    return this.lengths.get(start) ?? this.explore(start);
  }

  /** With a stack of its own, since a row of things can be longer than the call stack is deep. */
  private explore(start: Node): number {
    const stack = [this.enter(start)];
    for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
      const next = visit.longest < Infinity ? visit.untried.at(-1) : undefined;
      if (next === undefined) {
        this.lengths.set(visit.node, visit.longest);
        stack.pop();
      } else if (this.lengths.has(next)) {
        visit.longest = Math.max(visit.longest, 1 + this.longestFrom(next));
        visit.untried.pop();
      } else stack.push(this.enter(next));
    }
    return this.longestFrom(start);
  }

  private enter(node: Node): Visit<Node> {
    this.lengths.set(node, Infinity);
    return { node, untried: [...this.successorsOf(node)], longest: 0 };
  }
}
