/** What the panel can ask a planner. */
export interface Question {
  readonly title: string;
  /** What it needs beside `agent`, and so the variables of its query. */
  readonly needs: readonly Need[];
  readonly query: string;
}

const TYPES = {
  goal: "[Float!]!",
  partner: "ID!",
  target: "Term!",
  purpose: "Purpose!",
  object: "Term!",
  mobility: "Float",
};

export type Need = keyof typeof TYPES;

function question(title: string, field: string): Question {
  const needs = (Object.keys(TYPES) as Need[]).filter((need) => field.includes(`$${need}`));
  const variables = needs.map((need) => `, $${need}: ${TYPES[need]}`).join("");
  return { title, needs, query: `query($agent: ID!${variables}) { motion: ${field} }` };
}

const WAY = "{ points length }";
const FAILURE = "failure { reason advice }";
const PASSING = "giver: $agent, receiver: $partner, object: $object";

export const QUESTIONS: readonly Question[] = [
  question("A comfortable path", `path(agent: $agent, goal: $goal) { points length ${FAILURE} }`),
  question(
    "A path by the rules of traffic",
    `socialPath(agent: $agent, goal: $goal) { path ${WAY} milestones { position rule side people } ${FAILURE} }`,
  ),
  question(
    "How all could make way",
    `coNavigation(agent: $agent, goal: $goal, time: 0) { bands { agent poses planned timeToGoal } ${FAILURE} }`,
  ),
  question(
    "How to lead someone",
    `guide(agent: $agent, person: $partner, goal: $goal, time: 0) { path ${WAY} commitment ${FAILURE} }`,
  ),
  question(
    "Where to stand",
    `standpoint(agent: $agent, to: $purpose, target: $target) { path ${WAY} ${FAILURE} }`,
  ),
  question(
    "Where to meet for a handover",
    `handover(${PASSING}, mobility: $mobility) {
      giverPath ${WAY} receiverPath ${WAY} transferPoint duration ${FAILURE}
    }`,
  ),
  question(
    "A relay through others",
    `relay(${PASSING}) {
      moves { agent purpose start points length } handovers { giver receiver start transferPoint } duration ${FAILURE}
    }`,
  ),
  question(
    "How to hold something out",
    `offer(${PASSING}, mayDrive: true) {
      basePath ${WAY} objectPath transferPoint trajectory { duration points { hand } } ${FAILURE}
    }`,
  ),
];
