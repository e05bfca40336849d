// Cluttered tables, after Karami 2022, section 7.4. The robots are those of examples/handover.
const SPACING = 0.078;
const JITTER = 0.008;
const MIDDLE = 0.65;
/** An arm takes a thing from the side only this far ahead of its robot. */
const DEEPEST = 0.7;

const bent = (side) => ({ [`${side}_shoulder_pitch`]: -0.8, [`${side}_elbow_flex`]: 0.8 });
const PORTER = {
  type: "Robot",
  shape: { urdf: "robot.urdf" },
  joints: { torso_lift: 0.1, ...bent("left"), ...bent("right") },
};
const table = (id, [x, y], [length, width]) => ({
  id,
  shape: { box: [length, width, 0.75] },
  position: [x, y, 0.375],
});

/** So many cans and cartons in a rough square, with a random target for each robot. Storage is by each one's right arm. */
export function clutter(count, robots, random) {
  const side = Math.ceil(Math.sqrt(count));
  const rows = robots === 1 ? 8 : Math.ceil(count / side);
  const jitter = () => JITTER * (2 * random() - 1);
  const things = Array.from({ length: count }, (_, index) => ({
    id: `thing_${index + 1}`,
    shape: random() < 0.6 ? { cylinder: [0.02, 0.12] } : { box: [0.035, 0.035, 0.12] },
    position: [
      MIDDLE + SPACING * (Math.floor(index / side) - (rows - 1) / 2) + jitter(),
      SPACING * ((index % side) - (side - 1) / 2) + jitter(),
      0.81,
    ],
  }));
  const reached = things.filter(({ position: [x] }) => robots === 2 || x < DEEPEST);
  const targets = Array.from({ length: robots }, () => reached.splice(random() * reached.length, 1)[0].id);
  const team = [
    [{ id: "robot", ...PORTER }, table("storage", [0.05, -0.66], [0.8, 0.44])],
    [
      { id: "partner", ...PORTER, position: [1.3, 0, 0], yaw: Math.PI },
      table("more_storage", [1.25, 0.66], [0.8, 0.44]),
    ],
  ].slice(0, robots);
  return {
    bodies: [...team.flat(), table("table", [MIDDLE, 0], [0.62, 0.66]), ...things],
    request: { targets, storage: team.map(([, { id }]) => id), approach: "SIDE" },
  };
}
