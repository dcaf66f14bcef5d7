import { post } from "../../lib/api.js";
import { count, number } from "../../lib/format.js";
import { notify } from "../../lib/notices.js";
import type { DeadLetter, Page } from "../../lib/types.js";
import { useInterval } from "../../lib/use-interval.js";
import { usePages } from "../../lib/use-load.js";
import { Action } from "../../parts/action.js";
import { Panel, Time } from "../../parts/basics.js";
import { Empty, More, Show } from "../../parts/states.js";

const PAYLOAD_SHOWN = 2000;

function Letter({
  letter: { reason, at, position, key, payload, encoding },
  retry,
}: {
  letter: DeadLetter;
  retry(): unknown;
}) {
  return (
    <li>
      <div class="claim-row">
        <p class="claim">{reason}</p>
        <Action run={retry}>Retry</Action>
      </div>
      <p class="origin">
        <Time at={at} />
        {"topic" in position && (
          <span>
            {position.topic}, partition {position.partition}, offset {position.offset}
          </span>
        )}
        {key && <span>key {key}</span>}
      </p>
      <details>
        <summary>
          Payload ({number(payload.length)} characters{encoding === "base64" && ", in base64"})
        </summary>
        <pre>{payload.length > PAYLOAD_SHOWN ? `${payload.slice(0, PAYLOAD_SHOWN)}…` : payload}</pre>
      </details>
    </li>
  );
}

export function DeadLetters() {
  const paged = usePages<Page<DeadLetter>>("v1/dead-letters", {}, 10);
  useInterval(5000, paged.reload);
  async function retry(ids?: string[]) {
    const { retried } = await post<{ retried: number }>("v1/dead-letters/retry", { ids });
    notify({ text: `Sent ${count(retried, "letter")} through again. One that fails again comes back here.` });
    paged.reload();
  }
  const total = paged.data?.total;
  return (
    <Panel
      title="Dead letters"
      total={total}
      tools={total ? <Action run={() => retry()}>Retry all</Action> : undefined}
    >
      <Show loaded={paged}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No dead letters">
              A record that can't be read or extracted is kept here, with the reason.
            </Empty>
          ) : (
            <ul class="rows">
              {items.map((letter) => (
                <Letter key={letter.id} letter={letter} retry={() => retry([letter.id])} />
              ))}
            </ul>
          )
        }
      </Show>
      <More paged={paged} />
    </Panel>
  );
}
