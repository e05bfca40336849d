import type { Point, Term } from "../../api/types.js";
import type { Lines } from "../../scene/marks.js";
import { palette } from "../../scene/palette.js";
import { agentColour } from "../../state/agents.js";
import type { Motion, Parties, Way } from "./types.js";

/** In metres. */
const [ARROW, SPOT] = [0.15, 0.05];
const BARB = (5 * Math.PI) / 6;

/** Each agent's way is in its own colour, and dashed if it is only foreseen. What a hand does is in the colour of light. */
export function linesOf(motion: Motion, { agent, partner }: Parties): Lines[] {
  const { path, giverPath, basePath, receiverPath, bands = [], moves = [], milestones = [] } = motion;
  const { objectPath, trajectory, transferPoint, handovers = [] } = motion;
  const exchanges = [transferPoint, ...handovers.map((each) => each.transferPoint)];
  const inTheAir = objectPath ?? trajectory?.points.map(({ hand }) => hand) ?? [];
  return [
    onFloor(path ?? giverPath ?? basePath ?? motion, agent),
    onFloor(receiverPath, partner),
    ...moves.map((move) => onFloor(move, move.agent)),
    ...bands.map((band) => ({ ...onFloor({ points: band.poses }, band.agent), isDashed: !band.planned })),
    { paths: milestones.map(({ position: [x, y] }) => ringAt([x, y, 0])), colour: colourOf(agent) },
    {
      paths: [inTheAir, ...exchanges.flatMap((point) => (point ? starAt(point) : []))],
      colour: palette.value.lit,
    },
  ].filter(({ paths }) => paths.some((each) => each.length > 1));
}

const colourOf = (agent: Term | undefined): string => agentColour(agent) ?? palette.value.selected;

/** It ends in an arrow along the last heading. */
function onFloor(way: Way | null | undefined, agent: Term | undefined): Lines {
  const poses = way?.points ?? [];
  const paths = poses.length > 1 ? [poses.map(([x, y]) => [x, y]), arrowAt(poses[poses.length - 1])] : [];
  return { paths, colour: colourOf(agent) };
}

function arrowAt([x, y, heading]: Point): Point[] {
  const barb = (angle: number): Point => [x + ARROW * Math.cos(angle), y + ARROW * Math.sin(angle)];
  return [barb(heading + BARB), [x, y], barb(heading - BARB)];
}

function ringAt([x, y, z]: Point): Point[] {
  const angles = Array.from({ length: 13 }, (_, step) => (step * Math.PI) / 6);
  return angles.map((angle) => [x + SPOT * Math.cos(angle), y + SPOT * Math.sin(angle), z]);
}

const starAt = (point: Point): Point[][] =>
  point.map((value, axis) => [point.with(axis, value - SPOT), point.with(axis, value + SPOT)]);
