import { Command } from "commander";
import { serve } from "../api/index.js";
import { literalKey, turtleTerm } from "../knowledge/index.js";
import { badInput, readText } from "../support/index.js";
import { DEFAULT_URL, request, urlOption } from "./client.js";
import { collect, openWorld, type WorldFlags, withWorldFlags } from "./world-options.js";

interface Flags extends WorldFlags {
  readonly world?: string;
  readonly url?: URL;
  readonly agent?: string[];
  readonly bind?: string[];
  readonly json?: boolean;
}

interface SparqlTerm {
  readonly type: string;
  readonly value: string;
  readonly datatype?: string;
  readonly "xml:lang"?: string;
}

/** Turtle, the solutions of a pattern, or the W3C's JSON results. */
type Result =
  | string
  | Record<string, string>[]
  | { boolean?: boolean; head: { vars?: string[] }; results?: { bindings: Record<string, SparqlTerm>[] } };

export const query = withWorldFlags(new Command("query"))
  .description("ask a running server, or the files given with --load or --world")
  .argument(
    "<query>",
    'SPARQL, a .rq file, the name of a stored query, or patterns such as "?x a Mug . ?x isIn ?y"',
  )
  .option("--world <folder>", "a folder with a world.yaml")
  .addOption(urlOption(`the running server (default: ${DEFAULT_URL.origin})`).conflicts(["world", "load"]))
  .option("--agent <id>", "whose beliefs; repeat it for nested beliefs", collect)
  .option("--bind <variable=term>", "a term for a variable of a stored query (repeatable)", collect)
  .option("--json", "print the result as JSON, and not as tab-separated columns")
  .action(async (text: string, flags: Flags) => {
    const result = await withServer(flags, (url) => ask(url, text, flags));
    console.log(flags.json ? JSON.stringify(result, null, 2) : render(result));
  });

async function withServer(flags: Flags, work: (url: URL) => Promise<Result>): Promise<Result> {
  if (!flags.world && !flags.load) return work(flags.url ?? DEFAULT_URL);
  const world = await openWorld(flags.world, flags);
  const server = await serve(world, { port: 0 });
  return work(new URL(server.url)).finally(() => Promise.all([server.close(), world.close()]));
}

async function ask(url: URL, argument: string, { agent, bind = [] }: Flags): Promise<Result> {
  const text = /^[^{\n]*\.(rq|sparql)$/i.test(argument) ? readText(argument) : argument.trim();
  if (text.trim() === "") throw badInput("The query is empty.");
  const run = async (declarations: string, field: string, variables: object): Promise<Result> =>
    (
      await request<{ result: Result }>(url, `query(${declarations}, $agent: [ID!]) { result: ${field} }`, {
        ...variables,
        agent,
      })
    ).result;
  if (/^[\w-]+$/.test(text)) {
    const bindings = Object.fromEntries(
      bind.map((pair) => [pair.split("=")[0], pair.slice(pair.indexOf("=") + 1)]),
    );
    return run(
      "$name: String!, $bindings: JSON",
      "namedQuery(name: $name, bindings: $bindings, agent: $agent)",
      { name: text, bindings },
    );
  }
  if (bind.length > 0) throw badInput("--bind is for stored queries.");
  if (/\{|^(#|(describe|prefix|base|select)\s)/i.test(text))
    return run("$text: String!", "sparql(query: $text, agent: $agent)", { text });
  return run("$where: [TripleInput!]!", "match(where: $where, agent: $agent)", { where: patternsIn(text) });
}

function patternsIn(text: string): object[] {
  const terms = (text.match(/"(?:[^"\\]|\\.)*"\S*|\S+/g) ?? []).filter((term) => term !== ".");
  if (terms.length === 0 || terms.length % 3 !== 0)
    throw badInput("Each pattern needs a subject, a predicate and an object.");
  return Array.from({ length: terms.length / 3 }, (_, index) => {
    const [subject, predicate, object] = terms.slice(3 * index);
    return { subject, predicate, object };
  });
}

function render(result: Result): string {
  if (typeof result === "string") return result.trimEnd();
  if (Array.isArray(result)) {
    const columns = Object.keys(result[0] ?? {});
    return columns.length > 0 ? table(columns, result.map(Object.values)) : String(result.length > 0);
  }
  if (result.boolean !== undefined) return String(result.boolean);
  const columns = result.head.vars ?? [];
  return table(columns, result.results?.bindings.map((row) => columns.map((name) => spell(row[name]))) ?? []);
}

const table = (columns: string[], rows: string[][]): string =>
  [columns.map((name) => `?${name}`), ...rows].map((row) => row.join("\t")).join("\n");

function spell(term: SparqlTerm | undefined): string {
  if (!term) return "";
  if (term.type !== "literal")
    return term.type === "bnode" ? `_:${term.value}` : turtleTerm(term.value).replace(/^:/, "");
  return turtleTerm(
    term["xml:lang"] ? `"${term.value}"@${term["xml:lang"]}` : literalKey(term.value, term.datatype),
  );
}
