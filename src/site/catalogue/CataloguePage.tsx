import { lazy, useDeferredValue, useEffect, useMemo, type ReactNode } from "react";
import { puzzlesOf } from "../../pack/pack";
import { plural } from "../../common/plural";
import { useRemembered } from "../navigation/history-entry";
import { toolHref } from "../navigation/route";
import { isScorm } from "../storage/scope";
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
import { leftOff } from "./left-off";
import { PackSection } from "./PackSection";
import { WaysIn } from "./WaysIn";

const SearchResults = lazy(() => import("./SearchResults"));

/** A list of up to this many puzzles is shown whole. A longer one is folded by chapter. */
const UNFOLDED = 20;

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
  const all = shown.flatMap(puzzlesOf);
  const count = all.filter(matches).length;
  const current = shown.length === 1 ? shown[0] : leftOff(shown)?.pack;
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
              The real compiler checks every keystroke, and each error is explained. Silencing it with{" "}
              <code>any</code> does not count: only an honest fix solves a puzzle.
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
            filter={applied}
            opens={all.length <= UNFOLDED ? "all" : pack === current ? "current" : "none"}
            isAlone={only !== undefined}
          >
            {only && filters}
          </PackSection>
        ))}
        <Backups />
        {!isScorm && (
          <nav className="for-instructors" aria-label="For instructors">
            For instructors: <a href={toolHref("author")}>Write a pack</a> ·{" "}
            <a href={toolHref("report")}>Grade hand-ins</a>
          </nav>
        )}
      </div>
    </Page>
  );
}
