export { ipcPlan } from "./plan.js";
export { readHddlFile } from "./reader/index.js";
export { type HddlRequest, solveHddl } from "./solver/solve.js";
export { type Verdict, verifyHddl } from "./verifier/verify.js";
