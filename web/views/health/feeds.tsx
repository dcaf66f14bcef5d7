import { number } from "../../lib/format.js";
import type { FeedStatus, Page } from "../../lib/types.js";
import { useInterval } from "../../lib/use-interval.js";
import { useGet } from "../../lib/use-load.js";
import { Badge, Panel, Table, Time } from "../../parts/basics.js";
import { Empty, Show } from "../../parts/states.js";

const COLUMNS = ["Feed", "State", "Documents", "Not English", "Problems", "Last success", "Next poll"];

function Row({ feed }: { feed: FeedStatus }) {
  return (
    <tr>
      <td>
        {feed.url}
        {feed.state === "failing" && <p class="error-text">{feed.lastError}</p>}
        {feed.lastProblem && <p class="muted">Last problem: {feed.lastProblem}</p>}
      </td>
      <td>
        <Badge of={feed.state} />
      </td>
      <td>{number(feed.documents)}</td>
      <td>{number(feed.notEnglish)}</td>
      <td>{number(feed.problems)}</td>
      <td class="whole">
        <Time at={feed.lastSuccessAt} />
      </td>
      <td class="whole">{feed.nextPollAt && <Time at={feed.nextPollAt} />}</td>
    </tr>
  );
}

export function Feeds() {
  const loaded = useGet<Page<FeedStatus>>("v1/feeds");
  useInterval(5000, loaded.reload);
  return (
    <Panel title="Feeds" total={loaded.data?.total}>
      <Show loaded={loaded}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No feeds are polled">
              Add one with <code>--feed URL</code>.
            </Empty>
          ) : (
            <Table label="Table of feeds" columns={COLUMNS}>
              {items.map((feed, index) => (
                // The list is fixed, and masked addresses may be alike.
                <Row key={index} feed={feed} />
              ))}
            </Table>
          )
        }
      </Show>
    </Panel>
  );
}
