import type { JSX } from "preact";
import { NEVER, useQuery } from "../../api/live.js";
import { Pending } from "../../widgets/notes.js";
import { Outcome } from "./outcome.js";
import { RequestForm } from "./request.js";
import { executions, plan, watchedId } from "./session.js";
import { type Domain, hasEnded } from "./types.js";

const DOMAINS = "{ domains { name actions signatures { name role parameters primitive } } }";

export function PlansPanel(): JSX.Element {
  const unwatched = [...executions.value.values()].filter(
    (each) => !hasEnded(each) && !each.taskGraph && each.id !== watchedId.value,
  );
  return (
    <>
      {unwatched.map(({ id }) => (
        <p key={id} class="panel-top row">
          <span class="muted">Another plan is being carried out.</span>
          <button type="button" class="link end" onClick={() => (watchedId.value = id)}>
            Follow it
          </button>
        </p>
      ))}
      {plan.value ? <Outcome plan={plan.value} /> : <Request />}
    </>
  );
}

function Request(): JSX.Element {
  const answer = useQuery<{ domains: Domain[] }>(DOMAINS, {}, NEVER);
  const domains = answer.data?.domains.filter(({ signatures }) =>
    signatures.some(({ role }) => role !== "HUMAN"),
  );
  return (
    <div class="scrolling">
      <div class="section">
        {!domains && <Pending answer={answer} />}
        {domains?.length === 0 && (
          <p class="muted">
            This world has no planning domain. List one under <code>domains</code> in its world.yaml, or start
            the server with <code>--domain FILE</code>.
          </p>
        )}
        {domains && domains.length > 0 && <RequestForm domains={domains} />}
      </div>
    </div>
  );
}
