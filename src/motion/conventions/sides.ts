import { seenFrom } from "../../geometry/index.js";
import type { Term } from "../../knowledge/index.js";
import type { Bend, Demand, Rod, Sign } from "./bending.js";
import { type Course, demandsOf, type Encounter, sidesWithRoom } from "./encounters.js";
import { type Mark, opposite, sideOf } from "./milestones.js";
import { joined } from "./regions.js";
import { type Lane, laneDemands } from "./structure.js";

// On which side to pass whom. Where the thesis has a decision tree, each side is tried and its strain weighed.

export interface Passing {
  readonly encounter: Encounter;
  /** To which the robot keeps. */
  readonly side: Sign;
  readonly demands: readonly Demand[];
  /** Without a thought for the party, the robot would have come into its social space. */
  readonly isConflict: boolean;
}

export interface Habits {
  readonly keep: Sign;
  /** The sides that the robot has shown, by person. */
  readonly shown: ReadonlyMap<Term, Sign>;
}

/** The robot is beside someone once their middle is this far from its line. */
const BESIDE = 0.35;
/** A party that wants the robot this far out of its lane has it, for so many stations before and after. */
const [OUT_OF_LANE, MERGE] = [0.3, 25];
/** Changing one's mind is this much worse than passing on the wrong side, and cutting across someone that much. */
const [FICKLE, RUDE] = [1.5, 10];

/** S.2 and S.3: both have the robot on the person's left, where traffic keeps right. */
function customarySide({ manner }: Encounter, keep: Sign): Sign | undefined {
  if (manner === "SLOWER") return opposite(keep);
  return manner === "ONCOMING" || manner === "FASTER" ? keep : undefined;
}

export class Sides {
  readonly passings: Passing[] = [];
  bend: Bend;

  /** Takes the encounters nearest first, each in the light of those before. */
  constructor(
    private readonly course: Course,
    private readonly rod: Rod,
    private readonly fixed: readonly Demand[],
    private readonly allLanes: readonly Lane[],
    private readonly habits: Habits,
    encounters: readonly Encounter[],
  ) {
    const alone = this.bent([]);
    this.bend = alone;
    for (const encounter of encounters.toSorted((one, other) => one.level.station - other.level.station))
      this.choose(encounter, enters(encounter, alone) || enters(encounter, this.bend));
  }

  /** Those that no party has taken. */
  lanes(passings = this.passings): Lane[] {
    const { length } = this.course.line.stations;
    const [offsets, isTaken] = [new Float64Array(length).fill(Number.NaN), new Uint8Array(length)];
    for (const { station, offset } of this.allLanes) offsets[station] = offset;
    for (const { demands } of passings)
      for (const { station, bound, side } of demands)
        if (side * (bound - offsets[station]) > OUT_OF_LANE)
          isTaken.fill(1, Math.max(0, station - MERGE), station + MERGE);
    return this.allLanes.filter(({ station }) => !isTaken[station]);
  }

  marks(): Mark[] {
    return this.passings.flatMap(({ encounter, side, isConflict }) => {
      if (!isConflict) return [];
      const { manner, party, level } = encounter;
      const isCustomary = manner !== "FASTER" && side === customarySide(encounter, this.habits.keep);
      return {
        station: level.station,
        rule: !isCustomary ? "KEEP_DISTANCE" : manner === "SLOWER" ? "OVERTAKE" : "PASS",
        side: sideOf(side),
        people: party.members.map(({ name }) => name),
      };
    });
  }

  private choose(encounter: Encounter, isConflict: boolean): void {
    const { course, bend: before } = this;
    const present: Sign = before.offsets[encounter.level.station] > encounter.level.aside ? 1 : -1;
    const open = isConflict ? sidesWithRoom(course, encounter) : [];
    const options = (open.length > 0 ? open : [present])
      .map((side) => ({ side, reluctance: this.reluctance(encounter, side) }))
      .sort((one, other) => one.reluctance - other.reluctance);
    const earlier = [...this.passings];
    let least = Infinity;
    for (const { side, reluctance } of options) {
      if (before.strain + reluctance >= least) break;
      const passing = { encounter, side, isConflict, demands: demandsOf(course, encounter, side) };
      const isMet = passing.demands.every((each) => side * (each.bound - before.offsets[each.station]) <= 0);
      const bend = isMet ? before : this.bent([...earlier, passing]);
      if (bend.strain + reluctance >= least) continue;
      [least, this.bend, this.passings[earlier.length]] = [bend.strain + reluctance, bend, passing];
    }
  }

  /** As a detour in metres. */
  private reluctance(encounter: Encounter, side: Sign): number {
    const { premises } = this.course;
    const worth = premises.venue.settings.conventions.conventionWorth;
    const { cuts, party, manner } = encounter;
    // P.3: the robot does not cut across someone who is already beside it, or is about to overtake it.
    const isNear = cuts[0].station === 0 && Math.abs(cuts[0].ahead) < party.social.rear + BESIDE;
    const offset =
      manner === "FASTER" ? seenFrom(party.pose, premises.start)[1] : isNear ? -cuts[0].aside : 0;
    if (Math.abs(offset) > BESIDE) return side * offset < 0 ? RUDE * worth : 0;
    const shown = party.members.map(({ name }) => this.habits.shown.get(name)).find(Boolean);
    if (shown) return side === shown ? 0 : FICKLE * worth;
    return side === (customarySide(encounter, this.habits.keep) ?? side) ? 0 : worth;
  }

  private bent(passings: Passing[]): Bend {
    const demands = this.fixed.concat(
      laneDemands(this.lanes(passings)),
      ...passings.map((each) => each.demands),
    );
    return this.rod.bend(demands, this.bend);
  }
}

function enters({ cuts }: Encounter, { offsets }: Bend): boolean {
  return cuts.some(({ station, social, personal }) => {
    const span = joined(social, personal);
    return span !== undefined && span[0] < offsets[station] && offsets[station] < span[1];
  });
}
