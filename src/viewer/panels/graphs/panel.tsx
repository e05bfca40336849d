import type { JSX } from "preact";
import { useQuery } from "../../api/live.js";
import { Section } from "../../widgets/notes.js";
import { Progress } from "./progress.js";
import { graphChanges, shownId, type TaskGraph, VERDICTS } from "./session.js";
import { StartForms } from "./start.js";

const MOST_LISTED = 20;

export function GraphsPanel(): JSX.Element {
  return shownId.value ? <Progress key={shownId.value} id={shownId.value} /> : <Overview />;
}

function Overview(): JSX.Element {
  const { data } = useQuery<{ taskGraphs: TaskGraph[] }>(
    "{ taskGraphs { id name status } }",
    {},
    graphChanges,
  );
  const latest = data?.taskGraphs.slice(-MOST_LISTED).reverse() ?? [];
  return (
    <div class="scrolling">
      {latest.length > 0 && (
        <Section title="Task graphs">
          <ul class="list">
            {latest.map(({ id, name, status }) => (
              <li key={id}>
                <button type="button" onClick={() => (shownId.value = id)}>
                  <span class="clipped">{name}</span>
                  <span class="muted end">{VERDICTS[status]}</span>
                </button>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <StartForms />
    </div>
  );
}
