/** Least to most. For sight, LIMB is the head; for reach, the arm. */
export const EFFORTS = ["NONE", "LIMB", "TORSO", "WHOLE_BODY", "DISPLACEMENT", "IMPOSSIBLE"] as const;

export type Effort = (typeof EFFORTS)[number];

/** An effort as its place in that list, so that efforts compare as numbers. */
export type Level = number;

export const [NONE, LIMB, TORSO, WHOLE_BODY, DISPLACEMENT, IMPOSSIBLE] = EFFORTS.keys();

/** As a cap: nobody can spend more than a walk. */
export const levelOf = (effort: Effort): Level => Math.min(EFFORTS.indexOf(effort), DISPLACEMENT);
