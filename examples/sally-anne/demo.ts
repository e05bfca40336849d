// Tells the story by poses alone: `deixis demo examples/sally-anne`.
import type { BodyInput, World } from "deixis";

const STORY: [string, BodyInput][] = [
  ["The marble goes into the basket.", { id: "marble", position: [0, -0.4, 0.78] }],
  ["Sally leaves the room.", { id: "sally", position: [-4, 0, 0] }],
  ["Anne takes the marble out.", { id: "marble", position: [0, 0, 1.2] }],
  ["Anne puts it in the box.", { id: "marble", position: [0, 0.4, 0.78] }],
  ["Sally comes back.", { id: "sally", position: [-1.2, 0, 0] }],
];

export default async function play(world: World) {
  const place = (...agent: string[]) =>
    world.knowledge.facts({ subject: "marble", predicate: "isIn", agent })[0]?.object ?? "-";
  const row = (event: string, ...cells: string[]) =>
    console.log(
      event.padEnd(36) +
        cells
          .map((cell) => cell.padEnd(9))
          .join("")
          .trimEnd(),
    );

  row("The marble is in the…", "truth", "Sally", "Anne", "Anne on Sally");
  for (const [event, body] of STORY) {
    await world.scene.update({ upsert: [body] });
    row(event, place(), place("sally"), place("anne"), place("anne", "sally"));
  }
}
