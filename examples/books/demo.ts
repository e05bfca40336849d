// Plans the three books with and without backtracking, and then carries a plan out: `deixis demo examples/books`.
import type { World } from "deixis";

const BOOKS = ["book_1", "book_2", "book_3"];
const SEEDS = [1, 2, 3, 4, 5];

export default async function play(world: World) {
  const planWith = (branching: number, seed: number) =>
    world.planner.plan({
      domain: "books",
      robotTasks: [{ name: "present", arguments: ["stand", "bob", ...BOOKS] }],
      options: { branching, seed },
      timeout: 60,
    });

  let chosen: string | undefined;
  for (const branching of [1, 3]) {
    const plans = [];
    for (const seed of SEEDS) plans.push(await planWith(branching, seed));
    const solved = plans.filter(({ status }) => status === "SOLVED");
    console.log(
      `With ${branching} of each action's alternatives, ${solved.length} of ${SEEDS.length} searches find a plan.`,
    );
    chosen = solved.at(0)?.id ?? chosen;
  }
  if (!chosen) throw new Error("No plan was found.");

  console.log("\nThe robot is sent:");
  world.executions.onCommand({ robot: "robot" }, ({ name, arguments: [, thing], parameters }) => {
    const { hand, placement } = parameters.motion as { hand?: string; placement?: { position: number[] } };
    const where = placement ? ` at ${placement.position.map((each) => each.toFixed(2)).join(", ")}` : "";
    console.log(`  ${name} ${thing} with ${hand}${where}`);
  });
  const { status, message } = await world.executions.ended(world.executions.execute({ plan: chosen }));
  if (status !== "SUCCEEDED") throw new Error(`The plan did not succeed. ${message}`);
  const reached = world.knowledge
    .facts({ predicate: "isReachableBy", object: "bob" })
    .map(({ subject }) => subject);
  console.log(`Bob can reach ${BOOKS.filter((book) => reached.includes(book)).join(", ")}.`);
}
