import type { JSX } from "preact";
import type { Term } from "../../api/types.js";
import { nameOf } from "../../state/things.js";
import { Problem } from "../../widgets/notes.js";
import { AgentName } from "../../widgets/terms.js";
import type { Motion, Parties, Way } from "./types.js";

type Line = readonly [agent: Term, text: string];

const RULES: Readonly<Record<string, string>> = {
  KEEP_SIDE: "keeps to its side",
  CLEARANCE: "stays clear of an obstacle",
  BLIND_CORNER: "swings wide of a corner",
  PASS: "passes",
  OVERTAKE: "overtakes",
  KEEP_DISTANCE: "keeps its distance from",
  GIVE_WAY: "gives way to",
};
const PURPOSES: Readonly<Record<string, string>> = {
  CARRY: "carries it",
  MEET: "comes",
  STEP_ASIDE: "steps aside",
  RETURN: "goes back",
};

const metres = (length: number | null | undefined): string => `${(length ?? 0).toFixed(1)} m`;
const seconds = (time: number): string => `${time.toFixed(1)} s`;

/** A planner's answer in words, for what the drawing cannot say and for those who cannot see it. */
export function Report({ motion, parties }: { motion: Motion; parties: Parties }): JSX.Element {
  const { failure } = motion;
  if (failure) return <Problem>{[failure.reason, ...failure.advice].join(" ")}</Problem>;
  const lines = [...travels(motion, parties), ...exchanges(motion, parties), ...schedule(motion)];
  return (
    <ul class="report" aria-label="The answer">
      {lines.map(([agent, text], index) => (
        <li key={index}>
          <AgentName id={agent} /> <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}

function travels(motion: Motion, { agent, partner = "" }: Parties): Line[] {
  const { path, giverPath, basePath, receiverPath, milestones = [], bands = [], commitment } = motion;
  const going = (who: Term, way: Way | null | undefined): Line[] =>
    way?.points ? [[who, way.length ? `goes ${metres(way.length)}` : "stays"]] : [];
  return [
    ...going(agent, path ?? giverPath ?? basePath ?? motion),
    ...going(partner, receiverPath),
    ...milestones.map(
      ({ rule, people }): Line => [agent, `${RULES[rule]} ${people.map(nameOf).join(" and ")}`],
    ),
    ...bands.map(({ agent: who, planned, timeToGoal }): Line => {
      if (timeToGoal !== null) return [who, `needs ${seconds(timeToGoal)}`];
      return [who, planned ? "is expected to make way if need be" : "is not expected to make way"];
    }),
    ...(typeof commitment === "number"
      ? [[partner, `is ${Math.round(100 * commitment)}% committed`] as const]
      : []),
  ];
}

function exchanges({ transferPoint, duration, trajectory }: Motion, { agent }: Parties): Line[] {
  if (!transferPoint) return [];
  const time = duration ?? trajectory?.duration;
  const when = time === undefined ? "" : `, after ${seconds(time)}`;
  return [[agent, `holds it out ${transferPoint[2].toFixed(2)} m high${when}`]];
}

function schedule({ moves = [], handovers = [] }: Motion): Line[] {
  const events = [
    ...moves.map(({ start, agent, purpose, length }) => ({
      start,
      agent,
      text: `${PURPOSES[purpose]}, ${metres(length)}`,
    })),
    ...handovers.map(({ start, giver, receiver }) => ({
      start,
      agent: giver,
      text: `gives it to ${nameOf(receiver)}`,
    })),
  ];
  return events
    .sort((one, other) => one.start - other.start)
    .map(({ start, agent, text }) => [agent, `${text}, at ${seconds(start)}`]);
}
