import { useEffect, useRef, type ReactNode } from "react";
import type { PublishedPuzzle } from "../../judge/published";
import { standingOf } from "../../progress/record";
import { Difficulty } from "../shell/Difficulty";
import { Icon } from "../shell/Icon";
import { Prose } from "../shell/Text";
import type { TabId } from "./CodePane";
import type { Draft } from "./draft";

interface Props {
  readonly puzzle: PublishedPuzzle;
  readonly draft: Draft;
  readonly related?: ReactNode;
  readonly onOpen: (tab: TabId) => void;
}

export function StoryPane({ puzzle, draft, related, onOpen }: Props): ReactNode {
  const { story, hints, explanation, java } = puzzle.html;
  const isSolved = standingOf(draft.record) === "solved";
  const pane = useRef<HTMLElement>(null);
  const lesson = useRef<HTMLDivElement>(null);
  const wasSolved = useRef(isSolved);

  // Only this pane scrolls, and only at the moment of solving: the learner's hands are still in the editor.
  useEffect(() => {
    if (isSolved && !wasSolved.current && lesson.current)
      pane.current?.scrollTo({ top: lesson.current.offsetTop - 16 });
    wasSolved.current = isSolved;
  }, [isSolved]);

  return (
    <section className="story" aria-label="Story" ref={pane} tabIndex={0}>
      <h1>{puzzle.title}</h1>
      <p className="story-facts">
        <Difficulty level={puzzle.difficulty} />
        {puzzle.concepts.map((concept) => (
          <span className="chip" key={concept}>
            {concept}
          </span>
        ))}
      </p>
      {draft.record.isOutdated && (
        <p className="story-changed" role="status">
          This puzzle has changed, and your earlier answer no longer solves it. Your code is as you left it.
        </p>
      )}
      <Prose html={story} />
      <Hints hints={hints} shown={draft.record.hints} onShow={(count) => draft.update({ hints: count })} />
      {isSolved && (explanation || java) && (
        <div className="lesson" ref={lesson}>
          <h2>Explanation</h2>
          <Prose html={explanation} />
          {java && (
            <button className="button" onClick={() => onOpen("java")}>
              Coming from Java <Icon name="arrow" />
            </button>
          )}
        </div>
      )}
      {isSolved && related}
      {puzzle.source && <p className="story-source">{puzzle.source}</p>}
    </section>
  );
}

function Hints({
  hints,
  shown,
  onShow,
}: {
  readonly hints: readonly string[];
  readonly shown: number;
  readonly onShow: (count: number) => void;
}): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const showNext = (): void => {
    onShow(shown + 1);
    requestAnimationFrame(() => list.current?.querySelector<HTMLElement>(":scope > :last-child")?.focus());
  };
  return (
    <div className="hints">
      {shown > 0 && (
        <ol ref={list}>
          {hints.slice(0, shown).map((hint, index) => (
            <li key={index} tabIndex={-1}>
              <h2>Hint {index + 1}</h2>
              <Prose html={hint} />
            </li>
          ))}
        </ol>
      )}
      {shown < hints.length && (
        <button className="button" onClick={showNext}>
          <Icon name="bulb" /> Show hint {shown + 1} of {hints.length}
        </button>
      )}
    </div>
  );
}
