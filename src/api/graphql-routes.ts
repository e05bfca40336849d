import type { FastifyInstance, FastifyRequest } from "fastify";
import type { GraphQLError, GraphQLSchema } from "graphql";
import mercurius from "mercurius";
import { z } from "zod";
import { badInput } from "../support/index.js";
import { readOnly } from "./access/tokens.js";
import type { Context } from "./context.js";
import { CACHED_CHARACTERS, checkDocument, checkText } from "./graphql/document.js";
import { explained } from "./http-errors.js";
import type { Service } from "./service.js";

const SHAPE = 'A request is JSON such as { "query": "…", "variables": {} }, or a list of those.';

const named = { query: z.string().nullish(), operationName: z.string().nullish() };
const operation = z.object({ ...named, variables: z.looseObject({}).nullish() });
const BODY = z.union([operation, z.array(operation)]);
const URL_PARAMETERS = z.object({ ...named, variables: z.string().optional() });

/** GraphQL over HTTP. */
export async function serveGraphql(
  app: FastifyInstance,
  service: Service,
  schema: GraphQLSchema,
): Promise<void> {
  await app.register(mercurius, {
    schema,
    graphiql: false,
    allowBatchedQueries: true,
    additionalRouteOptions: { schema: undefined, preHandler: checkShape },
    context: ({ role }) => service.contextFor(role),
    errorFormatter({ data = null, errors }, context) {
      const { meter, reply } = context as typeof context & Context;
      const answer = (statusCode: number, causes: Error[], rest = {}) => ({
        statusCode,
        response: { data: null, ...rest, errors: service.report(causes, reply.request.ip) as GraphQLError[] },
      });
      if (meter.refusal) return answer(200, [meter.refusal]);
      const hasRun = errors.some(({ path }) => path !== undefined);
      if (hasRun) return answer(200, [...errors], { data });
      const { status, cause } = explained(errors[0].originalError ?? errors[0], reply);
      if (status === 405 && reply.request.role !== "writer") return answer(403, [readOnly("this operation")]);
      return answer(status, errors.length > 1 ? [...errors] : unbundled(cause));
    },
  });

  app.graphql.addHook("preParsing", async (_, text, context) => {
    checkText(text);
    const own = context as typeof context & Context;
    own.meter = own.meter.sibling();
  });
  // Mercurius keeps a number of documents whatever their size, and forgets them all when it is given a schema.
  let cached = 0;
  app.graphql.addHook("preValidation", async (_, document) => {
    checkDocument(document);
    cached += document.loc?.end ?? 0;
    if (cached <= CACHED_CHARACTERS) return;
    cached = 0;
    setImmediate(() => app.graphql.replaceSchema(schema));
  });
}

function checkShape(
  { method, body, query }: FastifyRequest,
  _: unknown,
  done: (error?: Error) => void,
): void {
  const { success } = method === "POST" ? BODY.safeParse(body) : URL_PARAMETERS.safeParse(query);
  done(success ? undefined : badInput(SHAPE));
}

/** Mercurius wraps the errors of validation in one of its own. */
function unbundled(error: Error): Error[] {
  const bundled: unknown = Reflect.get(error, "errors");
  return Array.isArray(bundled) ? bundled : [error];
}
