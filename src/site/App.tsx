import { useSyncExternalStore, type ReactNode } from "react";
import { CataloguePage } from "./catalogue/CataloguePage";
import { useStore } from "./hooks";
import { catalogue } from "./library";
import { parseRoute, type Route } from "./route";
import { ErrorBoundary } from "./shell/ErrorBoundary";
import { NotFound, Waiting } from "./shell/Message";
import { SolveRoute } from "./solve/SolveRoute";

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function App(): ReactNode {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  return (
    <ErrorBoundary key={hash}>
      <Routes route={parseRoute(hash)} />
    </ErrorBoundary>
  );
}

function Routes({ route }: { readonly route: Route }): ReactNode {
  const loading = useStore(catalogue);
  if (route.page === "unknown") return <NotFound what="There is no page at this address." />;
  if (loading.state !== "ready")
    return <Waiting for="the list of puzzles" loading={loading} retry={catalogue.retry} />;

  const { packs } = loading.value;
  const pack = packs.find(({ id }) => id === route.pack);
  if (route.pack !== undefined && !pack)
    return <NotFound what={`There is no pack called “${route.pack}” here.`} />;
  if (route.page === "solve" && pack) return <SolveRoute pack={pack} id={route.puzzle} />;
  return <CataloguePage packs={packs} only={pack} />;
}
