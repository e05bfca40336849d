import fc from "fast-check";
import { expect, test } from "vitest";
import { PLANNERS } from "../../src/motion/index.js";
import { seededRandom } from "../../src/support/index.js";
import {
  bodiesOf,
  closestTo,
  corridor,
  FLOOR,
  intrusions,
  loop,
  playedOut,
  relative,
  velocitiesOf,
  venueWith,
  walker,
} from "./conventions-floor.js";
import { collides, randomScene } from "./conventions-random.js";
import { reactively, socially, trial, unwanted } from "./conventions-trial.js";
import { along, apart, gapTo, robotAt, stage } from "./stage.js";

const RUNS = Number(process.env.RUNS ?? 25);

test.each(Array.from({ length: Math.ceil(RUNS / 10) }, (_, run) => 1001 + run))(
  "among eight people there is at least 70% less unwanted behaviour than with a reactive A*: seed %i",
  async (seed) => {
    const scene = trial(seed);
    const world = await stage([
      ...FLOOR,
      robotAt(...scene.start),
      ...bodiesOf(scene.people.map((each) => each.at(0))),
    ]);
    const [social, reactive] = [socially(world, scene), reactively(world, scene)];
    for (const frames of [social, reactive]) expect(apart(frames.at(-1).robot, scene.goal)).toBeLessThan(0.2);
    expect(unwanted(social).total).toBeLessThan(0.3 * unwanted(reactive).total);
    expect(social.at(-1).time).toBeLessThan(1.3 * reactive.at(-1).time);
    expect(social.filter(({ answer }) => answer.rounds <= 3).length).toBeGreaterThan(0.9 * social.length);
  },
);

test.each([
  ["head on", [], [12, 0], [-0.8, 0]],
  ["at the edge of social space, on the wrong side", [], [12, -1.2], [-0.8, 0]],
  ["where a corridor only just has room on the proper side", corridor(2.4), [12, -0.25], [-0.8, 0]],
  ["overtaking", [], [3, 0], [0.2, 0]],
])(
  "planned five times a second from noisy tracks, the robot does not dither: %s",
  async (_, things, place, velocity) => {
    const [ann, goal, random] = [walker("ann", place, velocity), [14, 0], seededRandom(7)];
    const world = await stage([...things, robotAt(0.5, 0), ...bodiesOf([ann.at(0)])]);
    const noisy = (values, by) => values.map((value) => value + by * (2 * random() - 1));
    const frames = loop({
      start: [0.5, 0, 0],
      peopleAt: (time) => [ann.at(time)],
      isDone: ({ robot, people }) => robot[0] > people[0].pose[0] + 0.5,
      cycle: ({ time, robot, people }, before) =>
        PLANNERS.socialPath(
          venueWith(world, [
            { id: "robot", pose: robot },
            { id: "ann", pose: noisy(people[0].pose, 0.03) },
          ]),
          { agent: "robot", goal, time, memory: before?.memory, velocities: { ann: noisy(velocity, 0.04) } },
        ),
    });
    const plans = frames.flatMap(({ robot, people, answer }) => {
      const side = answer.milestones.find(({ people, side }) => side && people.length > 0)?.side;
      return side ? { side, distance: apart(robot, people[0].pose) } : [];
    });
    // A side that turns out to have no room has to be given up, but only once, and long before they meet.
    const changes = plans.filter(({ side }, index) => index > 0 && side !== plans[index - 1].side);
    expect(changes.length).toBeLessThanOrEqual(things.length > 0 ? 1 : 0);
    for (const { distance } of changes) expect(distance).toBeGreaterThan(7);
    const turns = frames.slice(1).map(({ robot }, index) => Math.abs(robot[2] - frames[index].robot[2]));
    expect(Math.max(...turns)).toBeLessThan(0.25);
    expect(turns.reduce((sum, turn) => sum + turn)).toBeLessThan(2.5);
    expect([closestTo(frames, "ann").distance < 2, intrusions(frames)]).toEqual([true, []]);
  },
);

test("no path collides, goes too fast or enters a forbidden radius", async () => {
  let found = 0;
  const holds = async (seed) => {
    const { things, start, goal, people, shape, keep } = randomScene(seed);
    const now = people.map((each) => each.at(0));
    const world = await stage([...things, robotAt(...start, { shape }), ...bodiesOf(now)]);
    const path = world.plan.socialPath({ agent: "robot", goal, keep, velocities: velocitiesOf(now) });
    if (path.failure) return;
    found++;
    const { points, times } = path;
    expect([apart(points[0], start), apart(points.at(-1), goal)]).toEqual([0, 0]);
    const tooFast = points.filter(
      (point, at) => at > 0 && apart(point, points[at - 1]) > 0.5001 * (times[at] - times[at - 1]),
    );
    const colliding = along(points, 0.04).filter((pose) =>
      things.some((thing) => collides(thing, pose, shape)),
    );
    expect([tooFast, colliding]).toEqual([[], []]);

    const frames = playedOut(path, people);
    for (const each of people)
      for (const { time, robot } of frames) {
        const { pose, velocity } = each.at(time);
        const isWalking = Math.hypot(...velocity) > 0;
        // Nothing is promised of a walker after 20 s, or once they have walked into something.
        if (isWalking && (time > 20 || things.some((thing) => gapTo(thing, pose) < 0.1))) break;
        if (apart(pose, robot) >= 0.55 - 1e-6) continue;
        // Nor can a robot help it if one of them runs into it from behind.
        expect([isWalking, relative(robot, pose)[0] < 0]).toEqual([true, true]);
        break;
      }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.nat()), holds), {
    seed: 5,
    numRuns: RUNS,
    endOnFailure: true,
  });
  expect(found).toBeGreaterThan(0.8 * RUNS);
}, 600_000);
