import { located, notFound } from "../../support/index.js";
import type { Act } from "./acts.js";
import { faultAt, type Line, linesOf } from "./text.js";

// The two files that give a graph's text its actions: ActionDefinitionList and StateActionList.

export interface ActionDefinition {
  readonly parameters: readonly string[];
  /** Each may be several who act jointly. */
  readonly performers: readonly string[];
}

/** The actions of one node or arc. */
export interface Row {
  readonly place: string;
  readonly acts: readonly Act[];
}

/** Rows such as `Approach_Pose simple LeftArm/RightArm`. */
export function readDefinitions(text: string): Map<string, ActionDefinition> {
  const definitions = new Map<string, ActionDefinition>();
  for (const line of linesOf(text)) {
    const [signature, kind, capable] = line.words;
    if (line.words.length !== 3 || kind !== "simple")
      throw faultAt(line, 'a definition must be a name, the word "simple", and who can do it.');
    const [name, ...parameters] = signature.split("_");
    if (definitions.has(name)) throw faultAt(line, `the action ${name} is already defined.`);
    const performers = capable.split("/");
    if (capable.split(/[/+]/).includes("")) throw faultAt(line, `"${capable}" lacks a performer's name.`);
    definitions.set(name, { parameters, performers });
  }
  return definitions;
}

/** Rows such as `h7 Approach_leg-pregrasp?LeftArm Grasp_leg`, by the name that each begins with. */
export function readRows(text: string, definitions: ReadonlyMap<string, ActionDefinition>): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const line of linesOf(text)) {
    const [owner, ...steps] = line.words;
    if (steps.length === 0) continue;
    if (rows.has(owner)) throw faultAt(line, `${owner} has already been given its actions.`);
    rows.set(owner, { place: line.place, acts: steps.map((step) => readStep(step, line, definitions)) });
  }
  return rows;
}

function readStep(step: string, line: Line, definitions: ReadonlyMap<string, ActionDefinition>): Act {
  const [call, performer, ...surplus] = step.split("?");
  const [name, ...given] = call.split("_");
  if (surplus.length > 0 || performer === "" || given.includes(""))
    throw faultAt(line, `"${step}" is not shaped as Action_object-subpose?Performer.`);
  const definition = definitions.get(name);
  if (!definition) throw located(line.place, notFound("action", name, definitions.keys(), "BAD_INPUT"));
  const { parameters: types, performers } = definition;
  const joint = (names: string): string => names.split("+").sort().join();
  const by = performer?.split("/") ?? performers;
  const unable = by.find((each) => !performers.map(joint).includes(joint(each)));
  if (unable) throw faultAt(line, `${name} can be done by ${performers.join(" or ")}, and not by ${unable}.`);

  // Underscores beyond the definition's parameters are part of the last one's name.
  const last = Math.max(0, types.length - 1);
  const values = given.length > last ? [...given.slice(0, last), given.slice(last).join("_")] : given;
  const targets = values.map((value) => {
    const [thing, ...pose] = value.split("-");
    return { thing, pose: pose.length > 0 ? pose.join("-") : undefined };
  });
  return {
    name,
    arguments: targets.flatMap(({ thing, pose }) => (pose ? [thing, pose] : [thing])),
    parameters: Object.fromEntries(values.map((value, index) => [types[index] ?? "object", value])),
    by,
    goesTo: targets.findLast(({ pose }, index) => pose || types[index]?.toLowerCase() === "pose"),
  };
}
