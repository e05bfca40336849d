// An outside dialogue system: when a person comes to be wrong about what a thing is in, it says so.
//   deixis serve examples/sally-anne
//   node examples/sally-anne/corrector.js http://127.0.0.1:4000 sally
import { createClient } from "graphql-ws";
import { WebSocket } from "ws";

const [server = "http://127.0.0.1:4000", hearer = "sally"] = process.argv.slice(2);
const client = createClient({ url: `${server.replace("http", "ws")}/graphql`, webSocketImpl: WebSocket });

async function ask(query, variables) {
  const { data, errors } = (await client.iterate({ query, variables }).next()).value;
  if (errors) throw new Error(errors[0].message);
  return Object.values(data)[0];
}

async function wordsFor(target) {
  const query = "query($target: Term!, $hearer: ID) { describe(target: $target, hearer: $hearer) { text } }";
  return (await ask(query, { target, hearer })).text;
}

async function correct(fact) {
  const query = `query($hearer: ID!, $subject: Term) {
    divergences(agent: [$hearer], subject: $subject, predicate: "isIn") { kind fact { object } }
  }`;
  const mistake = (await ask(query, { hearer, subject: fact.subject })).find(
    ({ kind }) => kind === "FALSE_BELIEF",
  );
  if (!mistake) return;
  const words = await Promise.all([fact.subject, mistake.fact.object, fact.object].map(wordsFor));
  if (words.includes(null)) return;
  const tell =
    "mutation($hearer: ID!, $fact: TripleInput!) { tell(hearer: $hearer, facts: [$fact]) { cursor } }";
  await ask(tell, { hearer, fact });
  // Hand this to a speech synthesiser.
  console.log(`Actually, ${words[0]} is not in ${words[1]}. It is in ${words[2]}.`);
}

const changes = client.iterate({
  query:
    "subscription($hearer: ID!) { divergenceChanged(agent: [$hearer]) { appeared { kind fact { subject predicate object } } } }",
  variables: { hearer },
});
await ask("{ __typename }");
console.log(`Watching what ${hearer} believes.`);
for await (const { data, errors } of changes) {
  if (errors) throw new Error(errors[0].message);
  for (const { kind, fact } of data.divergenceChanged.appeared) {
    if (kind === "UNAWARE" && fact.predicate === "isIn") await correct(fact);
  }
}
