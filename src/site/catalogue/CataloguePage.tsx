import { lazy, useDeferredValue, useEffect, useMemo, type ReactNode } from "react";
import { puzzlesOf } from "../../pack/pack";
import { plural } from "../../common/plural";
import { useRemembered } from "../navigation/history-entry";
import { useStore } from "../components/hooks";
import type { OfferedPack } from "../packs/offered-packs";
import { keepOffline } from "../offline/updates";
import { progress } from "../services/progress";
import { Deferred } from "../shell/Deferred";
import { DropTarget } from "../files/FileControls";
import { Page } from "../shell/Page";
import { Backups, takeDrop } from "./Backups";
import "./catalogue.css";
import { isFiltering, matcher, NO_FILTER } from "./filter";
import { FilterBar } from "./FilterBar";
import { PackSection } from "./PackSection";
import { WaysIn } from "./WaysIn";

const SearchResults = lazy(() => import("./SearchResults"));

interface Props {
  readonly packs: readonly OfferedPack[];
  /** The one pack to show, when the address names it. */
  readonly only?: OfferedPack;
}

export function CataloguePage({ packs, only }: Props): ReactNode {
  useStore(progress.changes);
  // Here nothing else is loading, and the download makes the first puzzle quick too.
  useEffect(keepOffline, []);
  const [filter, setFilter] = useRemembered("filter", NO_FILTER);
  const applied = useDeferredValue(filter);
  const shown = useMemo(() => (only ? [only] : packs), [only, packs]);
  const matches = useMemo(() => matcher(applied), [applied]);
  const count = shown.flatMap(puzzlesOf).filter(matches).length;
  const query = applied.search.trim();

  const filters = (
    <>
      <FilterBar packs={shown} filter={filter} onChange={setFilter} />
      <p className="filter-result" role="status">
        {!query && isFiltering(applied) && (
          <>
            {count === 0 ? "No puzzle matches." : `${plural(count, "puzzle matches", "puzzles match")}.`}{" "}
            <button className="link" onClick={() => setFilter(NO_FILTER)}>
              Show all
            </button>
          </>
        )}
      </p>
      {query && (
        <Deferred what="the search">
          <SearchResults packs={shown} query={query} matches={matches} onClear={() => setFilter(NO_FILTER)} />
        </Deferred>
      )}
    </>
  );

  return (
    <Page title={only?.title}>
      <DropTarget label="Drop a pack to open it, or a backup to restore it" onFiles={takeDrop} />
      <div className="column">
        {!only && (
          <div className="hero">
            <h1>Learn generics by repairing broken TypeScript.</h1>
            <p>
              The real compiler checks every keystroke. A cast or an <code>any</code> will make the errors go
              away, but only an honest fix solves the puzzle.
            </p>
            <WaysIn packs={packs} />
            {filters}
          </div>
        )}
        {shown.map((pack) => (
          <PackSection
            key={pack.id}
            packs={packs}
            pack={pack}
            matches={query ? undefined : matches}
            isAlone={only !== undefined}
          >
            {only && filters}
          </PackSection>
        ))}
        <Backups />
      </div>
    </Page>
  );
}
