import type { ComponentType } from "preact";
import { useEffect, useErrorBoundary, useRef } from "preact/hooks";
import { useView } from "./lib/address.js";
import { needsToken } from "./lib/api.js";
import { useCell } from "./lib/cell.js";
import { connection, followLive } from "./lib/live.js";
import { useLoad } from "./lib/use-load.js";
import { Notices } from "./parts/notices.js";
import { Failure, Loading } from "./parts/states.js";
import { isSignedIn, SignIn } from "./sign-in.js";
import { TopBar } from "./top-bar.js";
import { AlertsView } from "./views/alerts/alerts-view.js";
import { DocumentView } from "./views/document-view.js";
import { EntityView } from "./views/entity/entity-view.js";
import { GraphView } from "./views/graph/graph-view.js";
import { HealthView } from "./views/health/health-view.js";
import { LiveView } from "./views/live/live-view.js";
import { TryView } from "./views/try/try-view.js";

/** src/http/console-files.ts serves the page at each of these addresses. */
const VIEWS: Record<string, ComponentType> = {
  graph: GraphView,
  entity: EntityView,
  document: DocumentView,
  alerts: AlertsView,
  try: TryView,
  health: HealthView,
};

function focusSearchOnSlash(event: KeyboardEvent) {
  const field = document.querySelector<HTMLElement>("main .field.search input, main textarea");
  if (event.key !== "/" || !field || (event.target as Element).matches("input, textarea, select")) return;
  event.preventDefault();
  field.focus();
}

function Guarded({ View }: { View: ComponentType }) {
  const [error, retry] = useErrorBoundary((fault) => reportError(fault));
  return error ? <Failure error={error} retry={retry} /> : <View />;
}

function Console() {
  const view = useView();
  const { state, epoch } = useCell(connection);
  const main = useRef<HTMLElement>(null);
  const lastView = useRef(view);
  useEffect(followLive, []);
  useEffect(() => {
    addEventListener("keydown", focusSearchOnSlash);
    return () => removeEventListener("keydown", focusSearchOnSlash);
  }, []);
  useEffect(() => {
    if (lastView.current !== view) main.current!.focus({ preventScroll: true });
    lastView.current = view;
  }, [view]);
  return (
    <>
      <TopBar view={view} />
      <main id="view" ref={main} tabIndex={-1}>
        {/* A view reads only once the stream has begun, so that nothing falls between the two. */}
        {state === "starting" ? <Loading /> : <Guarded key={`${view} ${epoch}`} View={VIEWS[view] ?? LiveView} />}
      </main>
      <Notices />
    </>
  );
}

export function App() {
  const { isLoading } = useLoad("access", async () => needsToken.set(!(await isSignedIn())));
  const isLocked = useCell(needsToken);
  if (isLoading) return <Loading />;
  return isLocked ? <SignIn /> : <Console />;
}
