export { type Clock, systemClock } from "./clock.js";
export { append, minBy, obtain, unique } from "./collections.js";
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
export { parseJson } from "./json.js";
export { importDefault } from "./modules.js";
export { packagePath, packageVersion } from "./package-path.js";
export { Signal, type Unsubscribe } from "./signal.js";
export { cleanText, position, readBytes, readText, withDeclarationFirst } from "./text.js";
export { Lane, serveJobs } from "./workers.js";
