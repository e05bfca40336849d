import { angleBetween, distanceBetween, type Pose, seenFrom } from "../../geometry/index.js";
import { sumOf } from "../../support/index.js";
import type { Mover, Pedestrian } from "./pedestrians.js";
import type { Premises } from "./premises.js";
import type { Region } from "./regions.js";

/** One person, or a group, which is passed as a whole. */
export interface Party extends Mover {
  readonly members: readonly Pedestrian[];
  readonly social: Region;
  /** False for those who sit, and for a circle: they have no left to be passed on. */
  readonly isTraffic: boolean;
}

/** The length of the mean of some directions, above which they are one direction. */
const AGREEMENT = 0.8;

/** Pandey 2012, section 6.2.7: a group is a chain of people who are near to each other and move alike. */
export function partiesOf(premises: Premises, people: readonly Pedestrian[]): Party[] {
  const left = new Set(people);
  const parties: Party[] = [];
  for (const first of left) {
    const members = new Set([first]);
    for (const member of members) {
      left.delete(member);
      for (const other of left) if (areTogether(premises, member, other)) members.add(other);
    }
    parties.push(partyOf([...members].sort((one, other) => (one.name < other.name ? -1 : 1))));
  }
  return parties;
}

function areTogether(premises: Premises, one: Pedestrian, other: Pedestrian): boolean {
  const { personal, groupSpeed, groupAngle } = premises.venue.settings.conventions;
  const moveAlike =
    one.speed === 0 || other.speed === 0
      ? one.speed === other.speed
      : Math.abs(one.speed - other.speed) <= groupSpeed &&
        angleBetween(one.pose[2], other.pose[2]) <= groupAngle;
  return (
    moveAlike &&
    distanceBetween(one.pose, other.pose) <= personal.front &&
    !premises.isWallBetween(one.pose, other.pose)
  );
}

export function partyOf(members: readonly Pedestrian[]): Party {
  const most = (of: (member: Pedestrian) => number): number => Math.max(...members.map(of));
  const mean = (of: (member: Pedestrian) => number): number => sumOf(members, of) / members.length;
  const [alongX, alongY] = [mean(({ pose }) => Math.cos(pose[2])), mean(({ pose }) => Math.sin(pose[2]))];
  const pose: Pose = [mean(({ pose }) => pose[0]), mean(({ pose }) => pose[1]), Math.atan2(alongY, alongX)];
  const spread = most((member) => distanceBetween(pose, member.pose));
  return {
    members,
    pose,
    speed: mean(({ speed }) => speed),
    until: most(({ until }) => until),
    social: {
      front: spread + most(({ social }) => social.front),
      side: most((member) => Math.abs(seenFrom(pose, member.pose)[1]) + member.social.side),
      rear: spread + most(({ social }) => social.rear),
    },
    isTraffic:
      Math.hypot(alongX, alongY) > AGREEMENT &&
      members.some(({ speed, body }) => speed > 0 || body.anatomy.posture !== "SITTING"),
  };
}
