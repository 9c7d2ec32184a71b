import { lazy, Suspense, useEffect, type ComponentProps, type ComponentType, type ReactNode } from "react";
import { Store } from "../../common/store";
import { useStore } from "../components/hooks";
import { cataloguePage } from "./catalogue-page";
import { siteCatalogue, useCatalogue } from "../packs/catalogue";
import { outline, type OfferedPack } from "../packs/offered-packs";
import { opening } from "../packs/opening";
import { parseRoute, type Route, type Tool } from "../navigation/route";
import { ErrorBoundary } from "../shell/ErrorBoundary";
import { Loading, NotFound, Waiting } from "../shell/Message";
import { SolveRoute } from "../solve/SolveRoute";
import { quietConnection } from "../services/quiet-connection";

const PackOpener = lazy(() => import("../open/PackOpener"));
const ConceptPage = lazy(() => import("../concept/ConceptPage"));

const TOOLS: Readonly<Record<Tool, ComponentType<{ readonly packs: readonly OfferedPack[] }>>> = {
  play: lazy(() => import("../play/PlayPage")),
  open: lazy(() => import("../open/OpenPage")),
  author: lazy(() => import("../author/AuthorPage")),
  report: lazy(() => import("../report/ReportPage")),
};

/** A page may rewrite its own address, so the same address can be visited twice running. Each visit is a new page. */
const visits = new Store(0);
addEventListener("hashchange", () => visits.set(visits.get() + 1));

export function App(): ReactNode {
  return (
    <ErrorBoundary key={useStore(visits)}>
      <Suspense fallback={<Loading what="the page" />}>
        <Routes route={parseRoute(location.hash)} />
      </Suspense>
    </ErrorBoundary>
  );
}

function Routes({ route }: { readonly route: Route }): ReactNode {
  const loading = useStore(outline);
  const request = useStore(opening);
  if (loading.state !== "ready")
    return <Waiting for="the list of puzzles" loading={loading} retry={outline.retry} />;
  const named = "pack" in route && !request ? route.pack : undefined;
  const pack = loading.value.find(({ id }) => id === named);
  if (named !== undefined && !pack) return <NotFound what={`There is no pack called “${named}” here.`} />;
  if (route.page === "solve" && pack)
    return <PuzzleRoute pack={pack} id={route.puzzle} shared={route.shared} />;
  return <OtherRoutes route={route} />;
}

/** Every page but a puzzle's needs the whole catalogue. */
function OtherRoutes({ route }: { readonly route: Route }): ReactNode {
  const loading = useCatalogue();
  const request = useStore(opening);
  if (loading.state !== "ready")
    return <Waiting for="the list of puzzles" loading={loading} retry={siteCatalogue().retry} />;
  const packs = loading.value;
  if (request) return <PackOpener request={request} packs={packs} />;
  if (route.page === "unknown") return <NotFound what="There is no page at this address." />;
  if (route.page === "concept") return <ConceptPage packs={packs} name={route.name} />;
  if (route.page === "tool") {
    const ToolPage = TOOLS[route.tool];
    return <ToolPage packs={packs} />;
  }
  return <CatalogueRoute packs={packs} only={packs.find(({ id }) => id === route.pack)} />;
}

function PuzzleRoute(props: ComponentProps<typeof SolveRoute>): ReactNode {
  // The way back to the list of puzzles is then instant.
  useEffect(() => void quietConnection.then(() => [cataloguePage(), siteCatalogue()]), []);
  return <SolveRoute {...props} />;
}

function CatalogueRoute(props: {
  readonly packs: readonly OfferedPack[];
  readonly only?: OfferedPack;
}): ReactNode {
  const page = useStore(cataloguePage());
  return page.state === "ready" ? (
    <page.value.CataloguePage {...props} />
  ) : (
    // A browser remembers a module that failed to load until the page is loaded again.
    <Waiting for="the list of puzzles" loading={page} retry={() => location.reload()} />
  );
}
