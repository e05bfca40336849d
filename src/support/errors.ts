import { distance } from "fastest-levenshtein";

export type ErrorCode =
  "BAD_INPUT" | "NOT_FOUND" | "CONFLICT" | "LIMIT" | "TIMEOUT" | "UNAUTHORIZED" | "STORAGE";

/** A failure that the caller can understand and mend. Any other error is a bug. */
export class DeixisError extends Error {
  override readonly name = "DeixisError";

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }

  /** graphql-js copies this onto the error that it sends. */
  get extensions(): { code: ErrorCode } {
    return { code: this.code };
  }
}

export function badInput(message: string): DeixisError {
  return new DeixisError("BAD_INPUT", message);
}

/** With BAD_INPUT for a name that a text refers to without defining it, since it is the text that is at fault. */
export function notFound(
  kind: string,
  name: string,
  known: Iterable<string>,
  code: ErrorCode = "NOT_FOUND",
): DeixisError {
  const suggestion = nearest(name, known);
  const hint = suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
  return new DeixisError(code, `Unknown ${kind} "${name}".${hint}`);
}

export function nearest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says where an error came from, such as a file, and keeps its code. */
export function located(place: string, error: unknown): DeixisError {
  const code = error instanceof DeixisError ? error.code : "BAD_INPUT";
  return new DeixisError(code, `${place}: ${messageOf(error)}`);
}

export function within<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof DeixisError ? located(place, error) : error;
  }
}
