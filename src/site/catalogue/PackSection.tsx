import type { ReactNode } from "react";
import { puzzlesOf } from "../../pack/pack";
import type { OfferedPack } from "../packs/offered-packs";
import { hrefOf } from "../navigation/route";
import { progress } from "../services/progress";
import { Icon } from "../components/Icon";
import "../styles/forms.css";
import { Finished } from "../puzzle-lists/Finished";
import { ChapterFold, PAGE_SIZE } from "./ChapterFold";
import { isFiltering, matcher, type Filter } from "./filter";
import { nextIn, solvedAmong } from "./left-off";
import { PackActions } from "./PackActions";
import "../puzzle-lists/chapters.css";

interface Props {
  readonly packs: readonly OfferedPack[];
  readonly pack: OfferedPack;
  readonly filter: Filter;
  /** Which chapters start open. A filter opens all that it matches. */
  readonly opens: "all" | "current" | "none";
  readonly isAlone: boolean;
  readonly children?: ReactNode;
}

export function PackSection({ packs, pack, filter, opens, isAlone, children }: Props): ReactNode {
  const all = puzzlesOf(pack);
  const solved = solvedAmong(pack, all);
  const next = nextIn(pack);
  const isStarted = all.some(({ id }) => progress.standing(pack.id, id) !== "new");
  const [Title, Heading] = isAlone ? (["h1", "h2"] as const) : (["h2", "h3"] as const);

  // A search lists its results by themselves.
  const matching = filter.search.trim() ? [] : all.filter(matcher(filter));
  if (matching.length === 0 && all.length > 0 && !isAlone) return null;
  const listed = new Set(matching);
  const opened = new Set(
    opens === "all" || isFiltering(filter) ? matching.slice(0, PAGE_SIZE) : opens === "current" ? [next] : [],
  );

  return (
    <section className="pack" aria-label={pack.stored ? `${pack.title} (${pack.id})` : pack.title}>
      <div className="pack-head">
        <div lang={pack.language}>
          <Title className="pack-title">
            {isAlone ? pack.title : <a href={hrefOf(pack.id)}>{pack.title}</a>}
          </Title>
          <p className="pack-description">{pack.description}</p>
        </div>
        <div className="pack-progress">
          <span>
            {solved} of {all.length} solved
          </span>
          <progress value={solved} max={all.length} aria-label={`Progress in ${pack.title}`} />
          {next && (
            <a className="button primary" href={hrefOf(pack.id, next.id)}>
              {isStarted ? "Carry on" : "Start"} <Icon name="arrow" />
            </a>
          )}
        </div>
      </div>
      <PackActions pack={pack} />
      <Finished packs={packs} pack={pack} />
      {children}
      <div className="chapter-folds">
        {pack.chapters.map((chapter, index) => {
          const puzzles = chapter.puzzles.filter((puzzle) => listed.has(puzzle));
          const name = [pack.id, index, filter.concept, filter.difficulty].join("/");
          return (
            puzzles.length > 0 && (
              <ChapterFold
                key={name}
                {...{ pack, chapter, name, Heading }}
                number={index + 1}
                listed={puzzles}
                next={isStarted ? next : undefined}
                startsOpen={puzzles.some((puzzle) => opened.has(puzzle))}
              >
                {next && <Finished packs={packs} pack={pack} chapter={chapter} />}
              </ChapterFold>
            )
          );
        })}
      </div>
    </section>
  );
}
