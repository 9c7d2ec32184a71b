import type { ReactNode } from "react";
import type { Chapter, PuzzleSummary } from "../../pack/pack";
import { useRemembered } from "../navigation/history-entry";
import type { OfferedPack } from "../packs/offered-packs";
import { progress } from "../services/progress";
import { Icon } from "../components/Icon";
import { PuzzleLink } from "../puzzle-lists/PuzzleLink";
import { solvedAmong } from "./left-off";
import "./chapter-fold.css";

/** A pack may have 2,000 puzzles, and drawing them all at once would stall the page. */
export const PAGE_SIZE = 200;

interface Props {
  readonly pack: OfferedPack;
  readonly chapter: Chapter<PuzzleSummary>;
  readonly number: number;
  /** Those of its puzzles that the filter lets through. */
  readonly listed: readonly PuzzleSummary[];
  readonly next?: PuzzleSummary;
  readonly startsOpen: boolean;
  /** What the reader opens and closes is remembered under this name. */
  readonly name: string;
  readonly Heading: "h2" | "h3";
  readonly children?: ReactNode;
}

export function ChapterFold(props: Props): ReactNode {
  const { pack, chapter, number, listed, next, name, Heading, children } = props;
  const [isOpen, setIsOpen] = useRemembered(`open/${name}`, props.startsOpen);
  const [limit, setLimit] = useRemembered(`listed/${name}`, PAGE_SIZE);
  const solved = solvedAmong(pack, chapter.puzzles);
  return (
    <div className="chapter chapter-fold">
      <Heading>
        <button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <Icon name="right" />
          <span lang={pack.language}>
            <span className="chapter-number">{number}</span> {chapter.title}
          </span>{" "}
          <span className="chapter-count" data-solved={solved === chapter.puzzles.length || undefined}>
            {solved}/{chapter.puzzles.length}
            <span className="sr-only"> solved</span>
          </span>
        </button>
      </Heading>
      {isOpen && (
        <>
          <ol>
            {listed.slice(0, limit).map((puzzle) => (
              <PuzzleLink
                key={puzzle.id}
                pack={pack.id}
                puzzle={puzzle}
                standing={progress.standing(pack.id, puzzle.id)}
                isNext={puzzle === next}
              />
            ))}
          </ol>
          {listed.length > limit && (
            <button className="button show-more" onClick={() => setLimit(limit + PAGE_SIZE)}>
              Show more ({listed.length - limit} left)
            </button>
          )}
          {children}
        </>
      )}
    </div>
  );
}
