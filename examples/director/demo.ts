// Plays both roles of the Director Task. `deixis demo` runs it, with a simulated robot and a simulated Bob.
import type { Triple, World } from "deixis";

const GOAL = ["block_4", "block_3", "block_1"];
const LOOKS = ["hasColor", "hasMarking"];
const ON_THE_SHELF: Triple[] = [
  { subject: "?0", predicate: "isIn", object: "?compartment" },
  { subject: "?compartment", predicate: "a", object: "Compartment" },
];

const say = (speaker: string, text: string) => console.log(`  ${`${speaker}:`.padEnd(7)}${text}`);
const aside = (text: string) => console.log(`         (${text})`);

export default async function play(world: World) {
  const seenBy = (agent?: string) =>
    world.knowledge.match({ where: [{ subject: "?block", predicate: "a", object: "Block" }], agent }).length;
  console.log(`The robot knows of ${seenBy()} blocks on the shelf. Bob can see ${seenBy("bob")} of them.`);

  console.log(`\nThe robot directs. It wants ${GOAL.join(", ")} in the bin.`);
  await direct(world);

  console.log("\nBob directs.");
  await receive(world, "Please take the smallest block.");
  await receive(world, "Now take the block with a circle.", "The one with the green circle.");
}

async function direct(world: World) {
  const stopListening = world.executions.onCommand(
    { robot: "robot" },
    ({ utterance, arguments: [target] }) => {
      say("Robot", utterance ?? "");
      const own = world.dialogue.describe({ target, context: ON_THE_SHELF, properties: LOOKS }).text;
      if (own && !utterance?.includes(own)) aside(`by its own view it would have had to say "${own}"`);
    },
  );
  const where = [{ subject: "?block", predicate: "isIn", object: "bin" }];
  const stopWatching = world.knowledge.onMatch({ where }, ({ added }) => {
    for (const { block } of added) aside(`Bob puts ${block} in the bin`);
  });
  await carryOut(world, "clear_blocks", ["bin", ...GOAL]);
  stopListening();
  stopWatching();
}

async function receive(world: World, request: string, answer = "The first one.") {
  say("Bob", request);
  let heard = world.dialogue.understand({
    text: request,
    speaker: "bob",
    context: ON_THE_SHELF,
    properties: LOOKS,
  });
  const own = world.dialogue.understand({ text: request, context: ON_THE_SHELF }).candidates;
  if (heard.question) {
    say("Robot", heard.question);
    say("Bob", answer);
    heard = world.dialogue.understand({ text: answer, speaker: "bob", context: heard.triples });
  }
  if (heard.candidates.length !== 1) return say("Robot", "Sorry, I cannot tell which block you mean.");
  const [block] = heard.candidates;
  if (!own.includes(block)) aside(`${own.join(" or ")} fits better, but Bob cannot see it`);
  await carryOut(world, "take_block", [block, "bin"]);
  aside(`the robot puts ${block} in the bin`);
}

async function carryOut(world: World, name: string, given: string[]) {
  const plan = await world.planner.plan({
    domain: "director",
    human: "bob",
    robotTasks: [{ name, arguments: given }],
  });
  if (plan.failure) throw new Error(`There is no plan for ${name}. ${plan.failure}`);
  const { status, message } = await world.executions.ended(world.executions.execute({ plan: plan.id }));
  if (status !== "SUCCEEDED") throw new Error(`${name} did not succeed. ${message}`);
}
