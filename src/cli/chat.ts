import { createInterface } from "node:readline";
import { Command } from "commander";
import type { Triple } from "../knowledge/index.js";
import type { Reference, Referent } from "../language/index.js";
import { badInput, DeixisError, notFound } from "../support/index.js";
import type { Agent, Understanding } from "../world/index.js";
import { DEFAULT_URL, request, urlOption } from "./client.js";

const REFERENT = "triples { subject predicate object } candidates question";
const UNDERSTAND = `query($text: String!, $speaker: ID, $context: [TripleInput!], $language: String) {
  understand(text: $text, speaker: $speaker, context: $context, language: $language) {
    ${REFERENT} action recipient answer unknownWords destination { property ${REFERENT} }
  }
}`;
const DESCRIBE = `query($target: Term!, $speaker: ID, $language: String) {
  describe(target: $target, hearer: $speaker, language: $language) { text distractors }
}`;
const HELP =
  "Name a thing, give a command or ask where something is. /describe ID, /as AGENT and /quit also work.";

export const chat = new Command("chat")
  .description("talk to a running server as one of the people, to see what the robot understands")
  .addOption(urlOption(`the running server (default: ${DEFAULT_URL.origin})`))
  .option("--as <agent>", "who you are (default: the first person)")
  .option("--language <code>", "en or fr", "en")
  .action(async ({ url = DEFAULT_URL, as, language }: { url?: URL; as?: string; language: string }) => {
    const session = new Session(url, language);
    console.log(`${await session.become(as)} ${HELP}`);
    const lines = createInterface({
      input: process.stdin,
      output: process.stdin.isTTY ? process.stdout : undefined,
    });
    lines.prompt();
    for await (const line of lines) {
      if (line.trim() === "/quit") break;
      if (line.trim() !== "") console.log(await session.reply(line.trim()).catch(reportError));
      if (process.stdin.isTTY) lines.prompt();
    }
    lines.close();
    process.stdin.unref?.();
  });

function reportError(error: unknown): string {
  if (error instanceof DeixisError) return `${error.code}: ${error.message}`;
  throw error;
}

class Session {
  private speaker: string | undefined;
  /** The utterance about which a question is open. */
  private pending: Understanding | undefined;

  constructor(
    private readonly url: URL,
    private readonly language: string,
  ) {}

  async become(name: string | undefined): Promise<string> {
    const { agents } = await request<{ agents: Agent[] }>(this.url, "{ agents { id kind } }", {});
    const agent = agents.find(({ id, kind }) => (name === undefined ? kind === "HUMAN" : id === name));
    if (name !== undefined && !agent)
      throw notFound(
        "agent",
        name,
        agents.map(({ id }) => id),
      );
    this.speaker = agent?.id;
    this.pending = undefined;
    return agent ? `You are ${agent.id}.` : "There is nobody here, so you know all that the robot does.";
  }

  async reply(line: string): Promise<string> {
    const [command, argument] = line.split(/\s+/);
    if (command === "/as" && argument) return this.become(argument);
    if (command === "/describe" && argument) return this.describe(argument);
    if (command.startsWith("/")) throw badInput(HELP);

    const { pending } = this;
    const open = pending?.question ? pending : pending?.destination;
    const answer = open && (await this.understand(line, open.triples));
    const isAnswer =
      pending && answer && !answer.action && (answer.candidates.length > 0 || answer.unknownWords.length > 0);
    if (isAnswer && answer.unknownWords.length > 0) return render(answer);
    const heard = isAnswer ? await this.settle(pending, answer) : await this.understand(line, []);
    this.pending = heard.question || heard.destination?.question ? heard : undefined;
    return render(heard);
  }

  /** Puts an answer in the place of the phrase that was asked about. */
  private async settle(
    pending: Understanding,
    { triples, candidates, question }: Referent,
  ): Promise<Understanding> {
    const referent = { triples, candidates, question };
    if (!pending.question && pending.destination)
      return { ...pending, destination: { ...pending.destination, ...referent } };
    const asksWhere = pending.action === "where" && !question;
    return asksWhere
      ? this.understand(WHERE_IS_IT[this.language.slice(0, 2)], [])
      : { ...pending, ...referent };
  }

  private async understand(text: string, context: readonly Triple[]): Promise<Understanding> {
    const { speaker, language } = this;
    return (
      await request<{ understand: Understanding }>(this.url, UNDERSTAND, { text, speaker, context, language })
    ).understand;
  }

  private async describe(target: string): Promise<string> {
    const { speaker, language } = this;
    const { text, distractors } = (
      await request<{ describe: Reference }>(this.url, DESCRIBE, { target, speaker, language })
    ).describe;
    return (
      text ??
      (distractors.length > 0 ? `No words tell it from ${distractors.join(", ")}.` : "You do not know of it.")
    );
  }
}

const WHERE_IS_IT: Readonly<Record<string, string>> = { en: "where is it", fr: "où est-il" };

function render({
  unknownWords,
  candidates,
  question,
  answer,
  action,
  destination,
  recipient,
}: Understanding): string {
  if (unknownWords.length > 0)
    return `I do not understand ${unknownWords.map((word) => `"${word}"`).join(", ")}.`;
  if (candidates.length === 0 || destination?.candidates.length === 0)
    return "Nothing that you know of fits that.";
  const meaning = [
    action,
    candidates[0],
    destination?.property,
    destination?.candidates[0],
    recipient && `to ${recipient}`,
  ];
  return question ?? destination?.question ?? answer ?? `Understood: ${meaning.filter(Boolean).join(" ")}`;
}
