import type { Quaternion, Vector3 } from "three";
import {
  type Body,
  BoxRegion,
  collisionsOf,
  encloses,
  footprint,
  MISS,
  raised,
  restingAt,
  standsWhollyOn,
  supportPoints,
  toQuaternion,
  toVector,
  yawOf,
} from "../../../geometry/index.js";
import { minBy, shuffled } from "../../../support/index.js";
import { handsIn } from "../hands/of.js";
import { meets } from "../outcome.js";
import { isRoomy } from "../places.js";
import { isSteadyOn, isTiltedAlike, restingOrientations } from "../resting.js";
import { Snag } from "../snags.js";
import type { Trial } from "../trial.js";
import type { Site, Tier } from "./carry.js";

/** Around each point of a support's lattice. */
const JITTER = 0.025;
/** How often a thing is put down as it lay. */
const AS_IT_LAY = 0.7;
/** Even where every candidate succeeds, the alternatives end. */
const MOST_DRAWS = 4000;
/** A position that is given may be this far above or below the surface. */
const SNAP = 0.05;
const OVER_THE_RIM = 0.03;
/** No arm reaches a support that is farther from its agent. */
const FARTHEST = 2;

/** The one that is asked for. Otherwise those that it can rest in, and a thing with something in it only as it is. */
export function orientationsFor(trial: Trial): Quaternion[] {
  const { venue, object, request } = trial;
  if (request.orientation) return [toQuaternion(request.orientation)];
  const all = restingOrientations(venue, object);
  return venue.carriedBy(object).length > 1
    ? all.filter((each) => isTiltedAlike(each, object.state.orientation))
    : all;
}

/** The one that is asked for, or else all that are roomy, the nearest first. */
function supportsFor(trial: Trial): Body[] {
  const { venue, object, agent, support } = trial;
  if (support) return [support];
  const moving = new Set(
    [object, ...venue.scene.agents].flatMap((each) => venue.carriedBy(each)).map(({ id }) => id),
  );
  const gapTo = ({ hull }: Body): number => hull.distanceTo(agent.anatomy.stance.hip);
  return venue.scene
    .within(BoxRegion.around(agent.anatomy.stance.hip, FARTHEST))
    .filter((body) => !body.anatomy && !body.isArea && !moving.has(body.id) && isRoomy(body))
    .sort((one, other) => gapTo(one) - gapTo(other));
}

/** Drawn at random from what the agent may reach of each support. `isWanted` is a quick test of a point. */
export function* randomTiers(trial: Trial, isWanted = (_: Vector3): boolean => true): Generator<Tier> {
  const { object, random, request } = trial;
  const hands = handsIn(trial);
  const turned = orientationsFor(trial).map((orientation) => object.with({ orientation }));
  trial.hinder(
    Snag.NoSupport,
    () =>
      `There is no level surface for ${trial.nameOf(object)} ${request.support ? `on ${request.support}` : `near ${request.agent}`}.`,
  );
  for (const support of turned.length > 0 ? supportsFor(trial) : []) {
    const level = supportPoints(support);
    const reached = level.filter(
      (point) =>
        hands.mayReach(object, point) ||
        (request.mayDrop && hands.mayReach(object, point.clone().setZ(support.top))),
    );
    const points = reached.filter(isWanted);
    if (level.length > 0)
      trial.hinder(
        Snag.PlaceOutOfReach,
        () => `${trial.nameOf(support)} is out of the reach of ${request.agent}.`,
      );
    if (reached.length > 0 && points.length === 0)
      trial.hinder(
        Snag.Unsuitable,
        () => `${request.agent} and ${request.recipient} reach no common place on ${trial.nameOf(support)}.`,
      );
    if (points.length === 0) continue;
    const order = shuffled(points, random);
    const draw = (count: number): Site => {
      const point = order[count % order.length].clone();
      point.x += JITTER * (2 * random() - 1);
      point.y += JITTER * (2 * random() - 1);
      const body = turned[random() < AS_IT_LAY ? 0 : Math.floor(random() * turned.length)];
      return { body: restingAt(body, point), support, isRepeat: count >= order.length };
    };
    yield* withFalls(trial, support, function* () {
      for (let draws = 0; draws < MOST_DRAWS; draws++) yield draw(draws);
    });
  }
}

/** At the position that the request gives, set down on what is just below it. In the air if nothing is. */
export function pinnedTiers(trial: Trial, position: readonly number[], rests: boolean): Iterable<Tier> {
  const { object, request } = trial;
  const orientations = rests || request.orientation ? orientationsFor(trial) : [object.state.orientation];
  const bodies = orientations.map((orientation) =>
    object.with({ position: toVector(position), orientation }),
  );
  const sites = bodies.flatMap((body): Site[] => twisted(trial, rests ? setDown(trial, body) : { body }));
  return withFalls(trial, sites.at(0)?.support, () => sites);
}

/** The site at every eighth of a turn, unless the orientation is given. */
export function twisted({ request }: Trial, site: Site | undefined): Site[] {
  if (!site || request.orientation) return site ? [site] : [];
  return [0, 1, -1, 2, -2, 3, -3, 4].map((eighth) => ({ ...site, twist: (eighth * Math.PI) / 4 }));
}

function setDown(trial: Trial, body: Body): Site | undefined {
  const { venue, support: wanted } = trial;
  const [left, back, bottom, right, front] = body.bounds;
  const below = venue.scene
    .within(new BoxRegion([left, back, bottom, right, front, bottom], 0, SNAP))
    .filter(
      (other) => !other.isArea && !other.anatomy && other.id !== body.id && (wanted ?? other).id === other.id,
    );
  const landings = footprint(body, 0.002).flatMap((point) =>
    below.map((support) => ({
      support,
      share: support.raycast(raised(point, SNAP), raised(point, -SNAP)) || MISS,
    })),
  );
  const first = minBy(landings, ({ share }) => share);
  const foot = body.centre.clone().setZ(0);
  if (first && first.share < MISS)
    return {
      body: restingAt(body, foot.setZ(bottom + SNAP * (1 - 2 * first.share))),
      support: first.support,
    };
  if (!wanted && Math.abs(bottom) <= SNAP) return { body: restingAt(body, foot) };
  return trial.hinder(
    Snag.NoSupport,
    () =>
      `${wanted ? `${trial.nameOf(wanted)} does not bear` : "Nothing bears"} ${trial.nameOf(body)} at that position.`,
  );
}

/** The sites as they are, and then those in a container from above its rim, if that is allowed. */
function* withFalls(trial: Trial, support: Body | undefined, sites: () => Iterable<Site>): Generator<Tier> {
  yield sites;
  if (!trial.request.mayDrop || !support) return;
  const isInside = ({ body }: Site): boolean =>
    encloses(support, body.centre.clone().setZ(body.bottom + 0.01));
  const isOpenAbove = ({ body }: Site): boolean =>
    body.samples.every(
      (point) => support.raycast(point, point.clone().setZ(support.top + OVER_THE_RIM)) === MISS,
    );
  yield function* () {
    for (const site of sites())
      if (isInside(site) && isOpenAbove(site))
        yield { ...site, fall: support.top + OVER_THE_RIM - site.body.bottom };
  };
}

/** Half of them square with the support, since things pack best so. */
export function randomTurn({ random, request }: Trial, { body, support }: Site, easiest: number): number[] {
  if (request.orientation) return [0];
  const turn = easiest + (random() - 0.5) * Math.PI;
  return [random() < 0.5 && support ? squared(body, support, turn) : turn];
}

/** The spin nearest to `turn` that lays the thing's edges along those of the support. */
export function squared(thing: Body, support: Body, turn: number): number {
  const edge = minBy(
    [0, 1, 2].map((axis) => thing.hull.axis(axis)),
    ({ z }) => Math.abs(z),
  ) as Vector3;
  const off = yawOf(support.state.orientation) - Math.atan2(edge.y, edge.x);
  return off + (Math.PI / 2) * Math.round((turn - off) / (Math.PI / 2));
}

/** Whether the object has room at the site, and stays there. Only what is put at a given place may overhang. */
export function fits(trial: Trial, { body, support }: Site, mayOverhang: boolean): boolean {
  const { venue, agent } = trial;
  const where = support ? ` on ${trial.nameOf(support)}` : "";
  const tell = (): string =>
    `There is no room for ${trial.nameOf(body)}${where}${mayOverhang ? " there" : ` where ${trial.nameOf(agent)} reaches`}.`;
  const isBorne = !support || (mayOverhang ? isSteadyOn : standsWhollyOn)(body, support);
  if (!isBorne) {
    trial.hinder(
      Snag.NoRoom,
      mayOverhang ? () => `${trial.nameOf(body)} would tip over${where} there.` : tell,
    );
    return false;
  }
  // The agent's arms and what they carry will have moved, and are tested where they then are.
  const moving = [...venue.carriedBy(trial.object), ...(agent.state.shape?.mechanism ? [agent] : [])].map(
    ({ id }) => id,
  );
  const blockers = collisionsOf(venue.scene, body).filter(({ id }) => !moving.includes(id));
  if (blockers.length > 0) trial.hinder(Snag.NoRoom, tell, blockers);
  return blockers.length === 0;
}

/** Tests the constraints with only the object moved, which spares the arm's search for sites that could never do. */
export function constraintTest(trial: Trial): (site: Site) => boolean {
  const { venue, agent, object } = trial;
  const isAboutPlaces = (triple: readonly number[]): boolean => !triple.includes(agent.id);
  const [added, removed] = [trial.constraints.filter(isAboutPlaces), trial.forbidden.filter(isAboutPlaces)];
  if (added.length + removed.length === 0) return () => true;
  const { shape } = venue.parts.real.agent(agent.id)?.state ?? agent.state;
  const withdrawn = venue.imagining(agent.with({ shape })).reassessed();
  const parcel = venue.carriedBy(object);
  return ({ body, support }) =>
    !support ||
    meets(
      trial,
      withdrawn.imagining(...parcel.map((each) => each.carried(object, body))).reassessed(),
      added,
      removed,
    );
}
