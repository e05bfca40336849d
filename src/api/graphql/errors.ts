import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { DeixisError } from "../../support/index.js";

/** Gives every error a code. What graphql-js itself refuses is bad input, and anything else uncoded is our fault. */
export function formatError(error: Error): GraphQLFormattedError {
  const wrapped =
    error instanceof GraphQLError ? error : new GraphQLError(error.message, { originalError: error });
  const cause = wrapped.originalError;
  const isBug = wrapped.path !== undefined && !(cause instanceof DeixisError);
  if (isBug) process.emitWarning(cause ?? wrapped);
  const code = cause instanceof DeixisError ? cause.code : isBug ? "INTERNAL" : "BAD_INPUT";
  return { ...wrapped.toJSON(), extensions: { code } };
}
