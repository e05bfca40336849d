import { type Matrix4, Vector3 } from "three";
import type { Term } from "../../knowledge/index.js";
import { armsOf, Limb, namingPose, PUTTING, TAKING, type Venue } from "../../motion/index.js";
import type { Act, Difference } from "../../planning/index.js";
import { DeixisError, minBy } from "../../support/index.js";
import type { Way } from "./fork.js";
import { effectsOf } from "./steps.js";

export const CUFF = { grab: "grabCuff", release: "releaseCuff" } as const;

export interface Pupil {
  readonly robot: Term;
  /** The one that it meant to use. */
  readonly hand: string | undefined;
}

/** What a demonstration of an arc's next action is about. */
interface Syllabus {
  /** The named poses to approach, to act and to depart. There may be no use for the first and the last. */
  readonly slots: readonly ({ readonly thing: Term; readonly pose: string } | undefined)[];
  /** A thing that is to be put down: its own poses are taught, and not the hand's. */
  readonly held?: Term;
  /** What the demonstration itself does, and what is then left of the arc. */
  readonly shown: readonly Act[];
  readonly rest: readonly Act[];
}

const POSES = 3;
/** In metres: how far from a thing a hand can be that takes it, or a support from what is put on it. */
const NEAR = 0.05;
/** The other arm has to go this much farther to count as the one that was led, since a torso carries both. */
const MARGIN = 0.01;

/** A person leads a robot's hand to three poses, and lets go at each: Karami 2022, section 5.2. */
export class Teaching {
  /** What the person has to do. */
  readonly acts: readonly Act[];
  private readonly syllabus: Syllabus;
  /** The slots' things before the person moved any. */
  private readonly frames: readonly (Matrix4 | undefined)[];
  private readonly captured: Map<string, Matrix4>[] = [];

  constructor(
    venue: Venue,
    way: Way,
    private readonly pupil: Pupil,
    teachers: readonly Term[],
  ) {
    const body = venue.scene.agent(venue.names.parse(pupil.robot));
    if (!body || armsOf(venue, body).length === 0)
      throw refusal(`${pupil.robot} has no arm that could be led.`);
    if (teachers.length === 0) throw refusal("There is no person in the team.");
    this.syllabus = syllabusOf(venue, way, pupil.robot);
    this.frames = this.syllabus.slots.map(
      (slot) => slot && venue.scene.get(venue.names.parse(slot.thing))?.matrix,
    );
    const cycle = [CUFF.grab, CUFF.release].map((name) => ({ name, by: teachers }));
    this.acts = Array.from({ length: POSES }, () => cycle).flat();
  }

  get rest(): readonly Act[] {
    return this.syllabus.rest;
  }

  /** The person has done one of `acts`. True after the last. */
  take(venue: Venue, { name }: Act): boolean {
    if (name !== CUFF.release) return false;
    const [robot, { held }] = [venue.agent(this.pupil.robot), this.syllabus];
    const poseOf = (hand: string): Matrix4 =>
      held ? venue.body(held).matrix : new Limb(venue, robot, hand).pose;
    return this.captured.push(new Map(armsOf(venue, robot).map((hand) => [hand, poseOf(hand)]))) === POSES;
  }

  /** The poses, and the effects of what has been shown, as a change to the knowledge. */
  lesson(venue: Venue): Difference | { readonly fault: string } {
    const { slots, shown, held } = this.syllabus;
    const hand = this.ledHand();
    const poses = this.captured.map((each, index) => {
      const [pose, frame] = [(each.get(hand) as Matrix4).clone(), this.frames[index]];
      return frame ? pose.premultiply(frame.clone().invert()) : pose;
    });
    const body = shown[0].manipulates && slots[1] && venue.body(slots[1].thing);
    const gap = body ? body.distanceTo(pointOf(poses[1]).applyMatrix4(body.matrix)) : 0;
    if (gap > NEAR + (held ? venue.body(held).radius : 0))
      return {
        fault: `At the second pose, ${held ?? hand} was ${gap.toFixed(2)} m from ${slots[1]?.thing}.`,
      };
    const changes = [
      ...shown.map((act) => effectsOf(act, this.pupil.robot)),
      ...slots.flatMap((slot, index) =>
        slot ? namingPose(venue, venue.names.parseResource(slot.thing), slot.pose, poses[index]) : [],
      ),
    ];
    return {
      added: changes.flatMap(({ added }) => added),
      removed: changes.flatMap(({ removed }) => removed),
    };
  }

  private ledHand(): string {
    const [first, ...later] = this.captured;
    const travel = (hand: string): number =>
      Math.max(...later.map((poses) => pointOf(poses.get(hand)).distanceTo(pointOf(first.get(hand)))));
    return minBy(first.keys(), (hand) => -travel(hand) - (hand === this.pupil.hand ? MARGIN : 0)) as string;
  }
}

function syllabusOf(venue: Venue, { acts, done }: Way, robot: Term): Syllabus {
  const [act, ...later] = acts.slice(done);
  const { action, object, support } = act.manipulates ?? {};
  const slotsOf = (thing: Term, names: readonly string[]) => names.map((pose) => ({ thing, pose }));
  if (object !== undefined && !venue.carriedBy(venue.agent(robot)).includes(venue.body(object))) {
    // Any other action on a thing begins by picking it up, and only that part is shown.
    const picking: Act = { ...act, effects: undefined, manipulates: { action: "PICK", object } };
    const [shown, rest] = action === "PICK" ? [[act], later] : [[picking], [act, ...later]];
    return { slots: slotsOf(object, TAKING), shown, rest };
  }
  if (object !== undefined && support !== undefined)
    return { slots: slotsOf(support, PUTTING), held: object, shown: [act], rest: later };
  const goings = acts.filter(({ goesTo }) => goesTo).slice(0, POSES);
  const end = Math.max(...goings.map((each) => acts.indexOf(each))) + 1;
  if (end <= done)
    throw refusal(`${act.name} neither takes a thing, puts one on a support, nor goes to a pose.`);
  const slots = goings.map(({ goesTo }) => goesTo && { thing: goesTo.thing, pose: goesTo.pose ?? "" });
  return {
    slots: slots.length === 1 ? [undefined, ...slots] : slots,
    shown: acts.slice(done, end),
    rest: acts.slice(end),
  };
}

const pointOf = (pose: Matrix4 | undefined): Vector3 => new Vector3().setFromMatrixPosition(pose as Matrix4);

const refusal = (why: string): Error => new DeixisError("CONFLICT", `This arc cannot be taught. ${why}`);
