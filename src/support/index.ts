export { type Clock, systemClock } from "./clock.js";
export { admit, append, flatMap, minBy, obtain, unique } from "./collections.js";
export {
  badInput,
  DeixisError,
  type ErrorCode,
  located,
  messageOf,
  nearest,
  notFound,
  within,
} from "./errors.js";
export { INTERRUPTED, interruptAfter } from "./interruption.js";
export { parseJson, withoutNulls } from "./json.js";
export { importDefault, versionOfModule } from "./modules.js";
export { rounded, runningTotals, sum, sumOf } from "./numbers.js";
export { packagePath, packageVersion } from "./package-path.js";
export { scrambled, seededRandom, shuffled } from "./random.js";
export { Signal, type Unsubscribe } from "./signal.js";
export { Drawn, postponing, taken } from "./streams.js";
export { cleanText, position, readBytes, readText, withDeclarationFirst } from "./text.js";
export { validate } from "./validation.js";
export { Lane, type Outcome, outcomeOf, serveJobs, valueOfOutcome } from "./workers.js";
export { pathFrom, readYaml } from "./yaml.js";
