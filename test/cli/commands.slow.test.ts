import { join } from "node:path";
import { expect, test } from "vitest";
import { deixis, startServer } from "../support/processes.js";
import { folderWith } from "../support/worlds.js";

test("serve prints where it listens and a query that works, and ends on a signal", async () => {
  const { url, output, ask, child, exited, subscribe } = await startServer("examples/director");
  expect(output).toContain(`Open ${url}/graphiql`);
  expect(await ask(output.slice(output.indexOf("{", output.indexOf("and try"))))).toEqual({
    forBob: { text: "the blue block" },
    forItself: { text: "the blue block with a circle" },
  });
  expect(await deixis(["serve", "--port", new URL(url).port])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^CONFLICT: Cannot listen/),
  });
  await subscribe("subscription { beliefChanged { cursor } }");
  await ask('{ sparql(query: "ASK {}") }');
  child.kill("SIGTERM");
  expect(await exited).toEqual([0, null]);
});

test.each([
  [{ "world.yaml": "ontologies: [bad.ttl]", "bad.ttl": ":a :b :c .\n:a :b ." }, /bad.ttl: line 2, column 7/],
  [{ "world.yaml": "bodies:\n  - id: a\n   shape: {}" }, /world.yaml: line 3, column \d/],
  [
    { "world.yaml": "bodies:\n  - id: a\n    shape: { sphere: -1 }" },
    /world.yaml: line 3, column 22: bodies\[0\].shape.sphere must be above 0/,
  ],
  [{ "world.yaml": "\nbodys: []" }, /world.yaml: line 2.*bodys/],
  [{ "world.yaml": "beliefs:\n  bob: { facts: [[a, b, c]] }" }, /world.yaml: Unknown agent "bob"/],
  [{ "world.yaml": "ontologies: [absent.ttl]" }, /absent.ttl: there is no such file/],
  [{}, /world.yaml: there is no such file/],
])("broken world %# stops the server with one clear line", async (files, message) => {
  const { code, stdout, stderr } = await deixis(["serve", folderWith(files), "--port", "0"]);
  expect([code, stdout, stderr.trim().split("\n")]).toEqual([1, "", [expect.stringMatching(message)]]);
});

test("a world gives each agent its starting facts", async () => {
  const manifest = `
    agents: [{ id: bob }, { id: anne }]
    facts: [[mug, height, 0.1]]
    beliefs:
      bob/anne: { facts: [[mug, isIn, sink]] }`;
  const ask = async (...flags) =>
    (
      await deixis([
        "query",
        "mug isIn ?place . mug height ?size",
        "--world",
        folderWith({ "world.yaml": manifest }),
        ...flags,
      ])
    ).stdout;
  expect([await ask("--agent", "bob", "--agent", "anne"), await ask("--agent", "bob")]).toEqual([
    "?place\t?size\nsink\t0.1\n",
    "false\n",
  ]);
});

test("query asks files or a running server, in SPARQL or by name", async () => {
  const folder = folderWith({
    "a.ttl": ':mug :isIn :box ; rdfs:label "tasse"@fr .',
    "labels.rq": "SELECT ?label { :mug rdfs:label ?label }",
  });
  const { url } = await startServer("--load", join(folder, "a.ttl"));
  const ask = async (...args) => (await deixis(["query", ...args])).stdout;
  expect(await ask(join(folder, "labels.rq"), "--load", join(folder, "a.ttl"))).toBe('?label\n"tasse"@fr\n');
  expect(await ask("whereabouts", "--bind", "thing=mug", "--url", url)).toBe(
    "?thing\t?relation\t?place\nmug\tisIn\tbox\n",
  );
  expect(JSON.parse(await ask("ASK { :mug :isIn :box }", "--json", "--url", url)).boolean).toBe(true);
  expect(await deixis(["query", "SELECT {", "--url", url])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^BAD_INPUT: SPARQL/),
  });
});

test("check lists conflicts and warnings, and fails as it should", async () => {
  const folder = folderWith({
    "schema.ttl": ":A owl:disjointWith :B . :p a owl:ReflexiveProperty .",
    "data.ttl": ":x a :A , :B .",
  });
  const [schema, data] = ["schema.ttl", "data.ttl"].map((name) => join(folder, name));
  expect(await deixis(["check", schema])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      /^warning: schema.ttl: owl:Reflexive.*\n1 file, 2 triples, 0 rules, 0 conflicts, 1 warning\n$/,
    ),
  });
  expect((await deixis(["check", "--strict", schema])).code).toBe(1);
  expect(await deixis(["check", schema, data])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/conflict: x cannot be both A and B.*\n {2}x rdf:type A \(data.ttl\)/),
  });
});

test("chat holds a dialogue with a running server", async () => {
  const { url } = await startServer("examples/director");
  const script = [
    [
      "put the block with a green border and a circle in the bin",
      "Do you mean the block on the left or the block on the right?",
    ],
    ["the mauve one", 'I do not understand "mauve".'],
    ["the one with a green circle", "Understood: put block_8 isIn bin"],
    ["where is the bin?", "The bin is on the table."],
    ["/describe block_2", "You do not know of it."],
    ["/as nobody", 'NOT_FOUND: Unknown agent "nobody". Did you mean "robot"?'],
  ];
  const { stdout, code } = await deixis(["chat", "--url", url], {
    input: script.map(([line]) => `${line}\n`).join(""),
  });
  expect([code, ...stdout.trim().split("\n").slice(1)]).toEqual([0, ...script.map(([, reply]) => reply)]);
});
