import type { Matrix4, Vector3 } from "three";
import type { AgentBody, Body } from "../../../geometry/index.js";
import type { Progress } from "../legs.js";

export interface Manner {
  /** False where another still holds it. */
  readonly lifts: boolean;
  /** Some of it stays free for a person's hand. */
  readonly leavesRoom?: boolean;
  /** How many grasps in a row an arm may fail at. */
  readonly patience?: number;
}

export interface Grip {
  readonly hand: string;
  /** In the thing's frame. Only a gripper has one. */
  readonly pose?: Matrix4;
  readonly width?: number;
}

/**
 * One agent's hands at one point of an action. It never changes: each move gives the hands as they are afterwards, or
 * nothing if it cannot be made, and then the trial has been told why.
 */
export interface Hands extends Progress {
  readonly agent: AgentBody;
  gripOn(thing: Body): Grip | undefined;
  /** The ways to take hold of it, the likeliest first. */
  takings(thing: Body, manner: Manner): Iterable<Hands>;
  /** A quick test, which may err towards true. */
  mayReach(thing: Body, point: Vector3): boolean;
  /** By how much to spin what it holds, so that it is easiest to hold at that place. */
  easiestTurn(there: Body): number;
  /** Brings what it holds there. With `lowers`, the last stretch is straight down. */
  carrying(there: Body, lowers: boolean): Hands | undefined;
  /** Lets go, and draws back. `settled` is the thing as it then lies. */
  releasing(settled: Body): Hands | undefined;
  /** Ready to go somewhere. */
  tucked(): Hands;
  /** As they are once something else has happened. */
  after(progress: Progress): Hands;
}
