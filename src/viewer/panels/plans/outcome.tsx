import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { NEVER, useQuery } from "../../api/live.js";
import { useLit } from "../../state/attention.js";
import { Diagram, type Drawing } from "../../widgets/diagram.js";
import { IconButton } from "../../widgets/icon.js";
import { Problem } from "../../widgets/notes.js";
import { plural } from "../../widgets/terms.js";
import { Controls, Start } from "./controls.js";
import { Graph, textOf } from "./graph.js";
import { show, watched } from "./session.js";
import type { Plan } from "./types.js";

const VERDICTS: Readonly<Record<Plan["status"], string>> = {
  SOLVED: "Solved",
  RISKY: "Risky",
  UNSOLVABLE: "No plan",
  TIMEOUT: "Out of time",
  CANCELLED: "Cancelled",
};

export function Outcome({ plan }: { plan: Plan }): JSX.Element {
  const [showsDiagram, setShowsDiagram] = useState(false);
  const controls = useRef<HTMLDivElement>(null);
  const execution = watched.value;
  const { status, cost, branches, failure, warnings } = plan;
  const task = plan.steps.find(({ primitive, parent }) => !primitive && parent === null);
  const title = cost === null ? VERDICTS[status] : task ? textOf(task) : "Plan";
  useLit(execution?.current.flatMap((step) => step.arguments) ?? []);
  // Buttons come and go as it runs, and the keyboard would start again from the top of the page.
  useEffect(() => {
    if (document.activeElement === document.body) controls.current?.focus({ preventScroll: true });
  }, [execution?.status]);
  return (
    <>
      <header class="inspected">
        <IconButton name="back" label="Another task" onClick={() => show(undefined)} />
        <div>
          <h2>
            <span class="clipped" title={title}>
              {title}
            </span>
          </h2>
          {cost !== null && (
            <p class="muted">
              {VERDICTS[status]} · cost {Number(cost.toPrecision(4))} ·{" "}
              {plan.streams ? "shared" : plural(branches, "branch", "branches")}
            </p>
          )}
        </div>
        {plan.steps.length > 0 && (
          <button type="button" class="quiet" onClick={() => setShowsDiagram(true)}>
            Diagram
          </button>
        )}
      </header>
      <div class="scrolling">
        <div class="section">
          {failure && <Problem>{failure}</Problem>}
          {[...warnings, ...(execution?.incidents ?? [])].map((text, place) => (
            <p key={place} class="note">
              {text}
            </p>
          ))}
          {cost !== null && (
            <Graph plan={plan} execution={execution?.plan.id === plan.id ? execution : undefined} />
          )}
        </div>
      </div>
      <div ref={controls} class={cost === null ? undefined : "panel-bottom stack"} tabIndex={-1}>
        {cost !== null && (execution ? <Controls execution={execution} /> : <Start plan={plan} />)}
      </div>
      {showsDiagram && <PlanDiagram id={plan.id} onClose={() => setShowsDiagram(false)} />}
    </>
  );
}

function PlanDiagram({ id, onClose }: { id: string; onClose(): void }): JSX.Element {
  const drawing: Drawing = useQuery("query($id: ID!) { drawn: plan(id: $id) { svg } }", { id }, NEVER);
  return <Diagram subject="plan" title="Tasks and their actions" drawing={drawing} onClose={onClose} />;
}
