import { useEffect, useState } from "preact/hooks";
import { withQuery } from "./lib/address.js";
import { savedToken, saveToken } from "./lib/api.js";
import { useCell } from "./lib/cell.js";
import { connection, useArrivals } from "./lib/live.js";
import { switchTheme, theme } from "./lib/theme.js";
import type { HealthReport } from "./lib/types.js";
import { useGet } from "./lib/use-load.js";
import { pageTitle } from "./parts/page-head.js";

const TABS = Object.entries({
  "": "Live",
  graph: "Graph",
  entity: "Entities",
  alerts: "Alerts",
  try: "Try",
  health: "Health",
});
const STATES = { starting: "Connecting", live: "Connected", lost: "Reconnecting" };

/** Alerts raised since the analyst last looked. An alert comes again when its delivery changes, and is not new then. */
function useUnseenAlerts(isLooking: boolean): number {
  const [known] = useState(() => new Set<string>());
  const [unseen, setUnseen] = useState(0);
  useArrivals((item) => {
    if (item.type !== "alert" || item.data.withdrawn || known.has(item.data.id)) return;
    known.add(item.data.id);
    if (item.data.deliveries.some(({ attempts }) => attempts > 1)) return;
    if (!isLooking || document.hidden) setUnseen((before) => before + 1);
  });
  useEffect(() => {
    const clear = () => isLooking && !document.hidden && setUnseen(0);
    clear();
    document.addEventListener("visibilitychange", clear);
    return () => document.removeEventListener("visibilitychange", clear);
  }, [isLooking]);
  return unseen;
}

function signOut() {
  saveToken(null);
  location.reload();
}

export function TopBar({ view }: { view: string }) {
  const { state } = useCell(connection);
  const health = useGet<HealthReport>("v1/health").data;
  const unseen = useUnseenAlerts(view === "alerts");
  const title = useCell(pageTitle);
  const otherTheme = useCell(theme) === "dark" ? "light" : "dark";
  useEffect(() => {
    document.title = `${unseen ? `(${unseen}) ` : ""}${title ? `${title} · ` : ""}Offtake`;
  }, [title, unseen]);
  return (
    <header class="top-bar">
      <a class="skip" href="#view">
        Skip to content
      </a>
      <a class="brand" href="./">
        <img src="icon.svg" alt="" width="22" height="22" />
        Offtake
      </a>
      <nav aria-label="Views">
        {TABS.map(([path, label]) => (
          <a key={path} href={withQuery(path)} aria-current={path === view ? "page" : undefined}>
            {label}
            {path === "alerts" && unseen > 0 && (
              <span class="unseen">
                {unseen}
                <span class="unseen-word"> new</span>
              </span>
            )}
          </a>
        ))}
      </nav>
      <div class="tools">
        {health?.demo && (
          <span class="badge warn" title="These stories are samples, and their firms are invented">
            Sample stories
          </span>
        )}
        <span class={`connection ${state}`} role="status">
          {STATES[state]}
        </span>
        <button
          type="button"
          class="quiet"
          aria-label={`Switch to the ${otherTheme} theme`}
          title={`Switch to the ${otherTheme} theme`}
          onClick={switchTheme}
        >
          <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
            <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
            <path d="M8 1.5a6.500 6.500 0 0 1 0 13z" fill="currentColor" />
          </svg>
        </button>
        {savedToken() && (
          <button type="button" class="quiet" onClick={signOut}>
            Sign out
          </button>
        )}
      </div>
    </header>
  );
}
