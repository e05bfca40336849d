import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { NEVER, useQuery } from "../../api/live.js";
import { Problem, Section, Writes } from "../../widgets/notes.js";
import { callOf, type TaskDraft, TaskField } from "../plans/task.js";
import { start } from "./session.js";

interface Domain {
  readonly name: string;
  readonly graphs: readonly { readonly name: string; readonly parameters: readonly string[] }[];
}

const FROM_DOMAIN = `mutation($domain: String!, $name: String!, $arguments: [Term!]) {
  started: startDomainGraph(domain: $domain, name: $name, arguments: $arguments) { id }
}`;
const FROM_TEXTS =
  "mutation($text: String!, $lower: JSON) { started: startTaskGraph(text: $text, lower: $lower) { id } }";

export function StartForms(): JSX.Element {
  const { data, error } = useQuery<{ domains: Domain[] }>(
    "{ domains { name graphs { name parameters } } }",
    {},
    NEVER,
  );
  // The domains' forms go first, and would push a form that was shown early from under the pointer.
  return (
    <>
      {data?.domains.map(
        (domain) => domain.graphs.length > 0 && <FromDomain key={domain.name} {...domain} />,
      )}
      {(data || error) && <FromFiles />}
    </>
  );
}

function Form(props: {
  title: string;
  children: JSX.Element;
  begin(data: FormData): Promise<void>;
}): JSX.Element {
  const [refusal, setRefusal] = useState<string>();
  const submit = (event: Event): void => {
    event.preventDefault();
    props
      .begin(new FormData(event.currentTarget as HTMLFormElement))
      .catch(({ message }: Error) => setRefusal(message));
  };
  return (
    <Section title={props.title}>
      <form onSubmit={submit}>
        <Writes>
          {props.children}
          {refusal && <Problem>{refusal}</Problem>}
          <div class="row">
            <button type="submit">Start</button>
          </div>
        </Writes>
      </form>
    </Section>
  );
}

function FromDomain({ name: domain, graphs }: Domain): JSX.Element {
  const [draft, setDraft] = useState<TaskDraft>();
  const signature = graphs.find(({ name }) => name === draft?.name) ?? graphs[0];
  return (
    <Form
      title={`From the domain ${domain}`}
      begin={() => start(FROM_DOMAIN, { domain, ...callOf(signature, draft) })}
    >
      <TaskField label="Task" signatures={graphs} signature={signature} draft={draft} onEdit={setDraft} />
    </Form>
  );
}

/** Unlike `File.text`, a reader heeds the mark with which UTF-16 begins. */
const textOf = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });

function FromFiles(): JSX.Element {
  const begin = async (data: FormData): Promise<void> => {
    const files = (data.getAll("lower") as File[]).filter(({ name }) => name);
    const lower = await Promise.all(files.map(async (file) => [file.name, await textOf(file)]));
    await start(FROM_TEXTS, {
      text: await textOf(data.get("graph") as File),
      lower: Object.fromEntries(lower),
    });
  };
  return (
    <Form title="From text files" begin={begin}>
      <div class="stack">
        <label class="field">
          <span>Graph</span>
          <input type="file" name="graph" required />
        </label>
        <label class="field">
          <span>Its lower graphs</span>
          <input type="file" name="lower" multiple />
        </label>
      </div>
    </Form>
  );
}
