// Plays the crossing in closed loop, at ten cycles a second of simulated time: `deixis demo examples/corridor`.
import type { Motion, World } from "deixis";

type Answer = Awaited<ReturnType<Motion["coNavigation"]>>;

const [PERIOD, LONGEST, PACE] = [0.1, 60, 1.3];
const [CORNER, ROBOT_GOAL, BOB_GOAL] = [
  [13, 0],
  [10, 0],
  [0, 0],
] as const;

const apart = (one: readonly number[], other: readonly number[]) =>
  Math.hypot(one[0] - other[0], one[1] - other[1]);

/** Bob knows nothing of the plan. He keeps to the middle, until he sees which side the robot has taken. */
function bobsVelocity([x, y]: number[], robot: number[]): [number, number] {
  const makesWay = robot[0] < x + 0.5 && Math.abs(robot[1]) > 0.1;
  const lane = makesWay ? -0.45 * Math.sign(robot[1]) : 0;
  const aim = y > 1 ? CORNER : [Math.max(BOB_GOAL[0], x - 1.2), lane];
  const scale = Math.min(PACE / apart(aim, [x, y]), 2);
  return [scale * (aim[0] - x), scale * (aim[1] - y)];
}

export default async function play(world: World) {
  const [robot, bob] = [
    [0, 0, 0],
    [13, 6],
  ];
  let last: Answer | undefined;
  let [side, hasPassed] = ["", false];
  for (let cycle = 0; cycle * PERIOD < LONGEST && !last?.arrived; cycle++) {
    const [time, velocity, distance] = [cycle * PERIOD, bobsVelocity(bob, robot), apart(robot, bob)];
    const say = (event: string) => console.log(`${time.toFixed(1).padStart(5)} s  ${event}`);
    await world.scene.update({
      upsert: [
        { id: "robot", position: [robot[0], robot[1], 0], yaw: robot[2] },
        { id: "bob", position: [bob[0], bob[1], 0], yaw: Math.atan2(velocity[1], velocity[0]) },
      ],
    });

    if (last || apart(bob, CORNER) <= 2) {
      const answer = await world.motion.coNavigation({
        agent: "robot",
        goal: ROBOT_GOAL,
        people: [{ agent: "bob", goal: BOB_GOAL, velocity }],
        time,
        memory: last?.memory,
      });
      const { command, bands, glancingAt, failure, arrived } = answer;
      const [own, his] = bands.map(({ timeToGoal = 0 }) => timeToGoal.toFixed(0));
      if (!last) say(`Bob is 2 m from the corner. The robot sets off: it needs ${own} s, and he ${his} s.`);
      if (glancingAt && !last?.glancingAt) say(`It glances at Bob, ${distance.toFixed(1)} m away.`);
      if (!side && Math.abs(robot[1]) > 0.1) {
        side = robot[1] < 0 ? "right" : "left";
        say(`It moves to its ${side}, ${distance.toFixed(1)} m from him.`);
      }
      if (failure && !last?.failure) say(`It brakes: ${failure.reason}`);
      if (!hasPassed && bob[0] < robot[0]) {
        hasPassed = true;
        const [ownScore, hisScore] = bands.map(({ progress = 0 }) => progress.toFixed(1));
        say(
          `They pass ${distance.toFixed(2)} m apart. Its progress scores ${ownScore}, and his ${hisScore}.`,
        );
      }
      if (arrived) say("It has arrived.");

      const heading = robot[2] + (command.turn * PERIOD) / 2;
      robot[0] += command.forward * PERIOD * Math.cos(heading);
      robot[1] += command.forward * PERIOD * Math.sin(heading);
      robot[2] += command.turn * PERIOD;
      last = answer;
    }
    bob[0] += velocity[0] * PERIOD;
    bob[1] += velocity[1] * PERIOD;
  }
}
