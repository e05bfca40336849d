import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useQuery } from "../../api/live.js";
import { Diagram, type Drawing, useImage } from "../../widgets/diagram.js";
import { IconButton } from "../../widgets/icon.js";
import { Pending, Problem, Section, Writes } from "../../widgets/notes.js";
import { plural } from "../../widgets/terms.js";
import { Controls } from "../plans/controls.js";
import { executions } from "../plans/session.js";
import { hasEnded } from "../plans/types.js";
import {
  branch,
  execute,
  graphChanges,
  type Strand,
  shownId,
  solve,
  type TaskGraph,
  VERDICTS,
} from "./session.js";

const STATE = `query($id: ID!) {
  taskGraph(id: $id) {
    id name status failure warnings execution { id message incidents }
    strands { name depth awaited suggestions { arc cost } discarded { arc reason } }
  }
}`;
const PICTURE = "query($id: ID!) { drawn: taskGraph(id: $id) { svg } }";
const MOST_OFFERED = 8;
const BRANCHES = { REDO: "Redo", RETRY: "Retry", RESTART: "Restart", TEACH: "Teach" };

export function Progress({ id }: { id: string }): JSX.Element {
  const answer = useQuery<{ taskGraph: TaskGraph | null }>(STATE, { id }, graphChanges);
  const drawing: Drawing = useQuery(PICTURE, { id }, graphChanges);
  const [url, [isEnlarged, setEnlarged]] = [useImage(drawing), useState(false)];
  const graph = answer.data?.taskGraph;
  const live = [...executions.value.values()].find((each) => each.taskGraph === id && !hasEnded(each));
  const problem =
    graph === null ? "The server no longer knows of it." : (graph?.failure ?? graph?.execution?.message);
  return (
    <>
      <header class="inspected">
        <IconButton name="back" label="All task graphs" onClick={() => (shownId.value = undefined)} />
        <div>
          <h2>
            <span class="clipped">{graph?.name}</span>
          </h2>
          <p class="muted">{graph && VERDICTS[graph.status]}</p>
        </div>
        <button type="button" class="quiet" onClick={() => setEnlarged(true)}>
          Enlarge
        </button>
      </header>
      <div class="scrolling">
        <div class="section">
          {problem && <Problem>{problem}</Problem>}
          {[...(graph?.warnings ?? []), ...((live ?? graph?.execution)?.incidents ?? [])].map(
            (text, place) => (
              <p key={place} class="note">
                {text}
              </p>
            ),
          )}
          <div class="sheet fitted inset">
            {url ? <img src={url} alt="The graph and its progress" /> : <Pending answer={drawing} />}
          </div>
        </div>
        {graph?.strands.map((strand) => (
          <Choices key={strand.name} strand={strand} isExecuted={live !== undefined} />
        ))}
      </div>
      {(live || graph?.status === "RUNNING") && (
        <div class="panel-bottom stack">
          {live ? (
            <Controls execution={live} />
          ) : (
            <Writes>
              <div class="row">
                <button type="button" class="primary" onClick={execute}>
                  Run
                </button>
              </div>
            </Writes>
          )}
        </div>
      )}
      {isEnlarged && (
        <Diagram
          subject="graph"
          title="The graph and its progress"
          drawing={drawing}
          onClose={() => setEnlarged(false)}
        />
      )}
    </>
  );
}

function Choices({ strand, isExecuted }: { strand: Strand; isExecuted: boolean }): JSX.Element {
  const { name, depth, suggestions, discarded, awaited } = strand;
  return (
    <Section title={name} aside={depth > 1 && <span class="muted">graph {depth}</span>}>
      <Writes>
        {awaited.length > 0 && <p class="muted">Waiting for {awaited.join(" and ")}.</p>}
        {discarded.map(({ arc, reason }) => (
          <p key={arc} class="muted wrapping">
            {arc}: {reason}
          </p>
        ))}
        <ul class="list">
          {suggestions.slice(0, MOST_OFFERED).map(({ arc, cost }) => (
            <li key={arc}>
              <button type="button" title={`Say that ${arc} has been done`} onClick={() => solve(arc)}>
                <span class="clipped">{arc}</span>
                <span class="muted end">{cost} to go</span>
              </button>
            </li>
          ))}
        </ul>
        {suggestions.length > MOST_OFFERED && (
          <p class="muted">And {plural(suggestions.length - MOST_OFFERED, "other arc")}.</p>
        )}
        <div class="row">
          {Object.entries(BRANCHES)
            .filter(([kind]) => isExecuted || kind !== "TEACH")
            .map(([kind, text]) => (
              <button key={kind} type="button" class="quiet" onClick={() => branch(kind, name)}>
                {text}
              </button>
            ))}
        </div>
      </Writes>
    </Section>
  );
}
