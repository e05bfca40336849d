import type { JSX } from "preact";
import type { Term } from "../../api/types.js";
import { agentColour, people } from "../../state/agents.js";
import { selected } from "../../state/attention.js";
import { isW3c, localName } from "../../state/terms.js";
import { nameOf, things, types } from "../../state/things.js";
import { Menu } from "../../widgets/choice.js";
import { IconButton } from "../../widgets/icon.js";
import type { Call, Signature as Whole } from "./types.js";

type Signature = Pick<Whole, "name" | "parameters">;

/** Arguments are guessed until one is edited. */
export type TaskDraft = Partial<Call>;

const REST = "...";
/** No term is spelt like this. */
const TYPED = "<other";
const MOST_OFFERED = 500;

/** Parameters have no types, but are often named after one: `block`, `...blocks`, `mug2`. */
function likelyFor(parameter: string): Term[] {
  const noun = parameter.toLowerCase().replace(/[^a-z]/g, "");
  if (noun === "human" || noun === "person") return people.value;
  const isNamed = (type: Term): boolean =>
    !isW3c(type) && noun.replace(/s$/, "") === localName(type).toLowerCase().replace(/s$/, "");
  return things.value.filter((id) => types.of(id).some(isNamed));
}

/** The selected thing if it fits, or else the first that does and is not taken. */
function guess(parameter: string, taken: readonly Term[]): Term {
  const likely = likelyFor(parameter);
  const free = (likely.length > 0 ? likely : things.value.filter((id) => !agentColour(id))).filter(
    (id) => !taken.includes(id),
  );
  return free.find((id) => id === selected.value) ?? free[0] ?? "";
}

export function callOf({ name, parameters }: Signature, draft: TaskDraft | undefined): Call {
  if (draft?.name === name && draft.arguments) return { name, arguments: draft.arguments };
  const guessed: Term[] = [];
  for (const parameter of parameters) guessed.push(guess(parameter, guessed));
  return { name, arguments: guessed };
}

interface Props {
  readonly label: string;
  readonly signatures: readonly Signature[];
  readonly signature: Signature | undefined;
  readonly isOptional?: boolean;
  readonly draft: TaskDraft | undefined;
  onEdit(draft: TaskDraft): void;
}

export function TaskField({ label, signatures, signature, isOptional, draft, onEdit }: Props): JSX.Element {
  const tasks = signatures.map(({ name, parameters }) => ({
    value: name,
    text: `${name}(${parameters.join(", ")})`,
  }));
  return (
    <div class="field">
      <span class="clipped">{label}</span>
      <Menu
        label={label}
        options={isOptional ? [{ value: "", text: "None" }, ...tasks] : tasks}
        value={signature?.name ?? ""}
        onChoose={(name) => onEdit({ name })}
      />
      {signature && signature.parameters.length > 0 && (
        <Arguments parameters={signature.parameters} call={callOf(signature, draft)} onEdit={onEdit} />
      )}
    </div>
  );
}

function Arguments(props: {
  parameters: readonly string[];
  call: Call;
  onEdit(call: Call): void;
}): JSX.Element {
  const { parameters, call, onEdit } = props;
  const given = call.arguments;
  const rest = parameters.findLast((parameter) => parameter.startsWith(REST))?.slice(REST.length);
  const fixed = parameters.length - (rest === undefined ? 0 : 1);
  const set = (edited: readonly Term[]): void => onEdit({ ...call, arguments: edited });
  return (
    <div class="arguments">
      {given.map((term, place) => {
        const parameter = place < fixed ? parameters[place] : `${rest} ${place - fixed + 1}`;
        return (
          <div key={parameter} class="row">
            <span class="muted clipped">{parameter}</span>
            <Argument parameter={parameter} term={term} onSet={(edited) => set(given.with(place, edited))} />
            {place >= fixed && (
              <IconButton
                name="close"
                label={`Remove ${parameter}`}
                onClick={() => set(given.toSpliced(place, 1))}
              />
            )}
          </div>
        );
      })}
      {rest !== undefined && (
        <button type="button" class="link" onClick={() => set([...given, guess(rest, given)])}>
          Add to {rest}
        </button>
      )}
    </div>
  );
}

/** A menu of things, which gives way to a text field for any other term. */
function Argument({
  parameter,
  term,
  onSet,
}: {
  parameter: string;
  term: Term;
  onSet(term: Term): void;
}): JSX.Element {
  const offered = [...new Set([...likelyFor(parameter), ...things.value])].slice(0, MOST_OFFERED);
  const isOffered = offered.includes(term);
  const options = [
    ...offered.map((id) => ({ value: id, text: nameOf(id) })),
    { value: TYPED, text: "Another term…" },
  ];
  return (
    <>
      <Menu
        label={parameter}
        options={options}
        value={isOffered ? term : TYPED}
        onChoose={(id) => onSet(id === TYPED ? "" : id)}
      />
      {!isOffered && (
        <input
          type="text"
          aria-label={`${parameter}, as a term`}
          required
          defaultValue={term}
          onChange={({ currentTarget }) => onSet(currentTarget.value.trim())}
        />
      )}
    </>
  );
}
