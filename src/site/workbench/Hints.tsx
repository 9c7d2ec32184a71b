import { useRef, useState, type ReactNode } from "react";
import { isHintDone } from "../../judge/hints";
import type { PublishedPuzzle } from "../../publish/site-format";
import type { Verdict } from "../../judge/verdict";
import { Icon } from "../components/Icon";
import { Prose } from "../components/Text";

interface Props {
  readonly puzzle: PublishedPuzzle;
  readonly verdict?: Verdict;
  readonly shown: number;
  readonly onShow: (count: number) => void;
}

/** Hints come one at a time. One about something that the learner has already done is skipped, and left folded. */
export function Hints({ puzzle, verdict, shown, onShow }: Props): ReactNode {
  const { hints } = puzzle.html;
  const list = useRef<HTMLOListElement>(null);
  const [skipped, setSkipped] = useState<readonly number[]>([]);
  const next = puzzle.prose.hints.findIndex(
    (hint, index) => index >= shown && (index === hints.length - 1 || !verdict || !isHintDone(hint, verdict)),
  );
  const showNext = (): void => {
    setSkipped([...skipped, ...[...hints.keys()].slice(shown, next)]);
    onShow(next + 1);
    requestAnimationFrame(() => list.current?.querySelector<HTMLElement>(":scope > :last-child")?.focus());
  };
  return (
    <div className="hints">
      {shown > 0 && (
        <ol ref={list}>
          {hints.slice(0, shown).map((hint, index) => (
            <li key={index} tabIndex={-1}>
              {skipped.includes(index) ? (
                <details className="fold">
                  <summary>{`Hint ${index + 1}: you have done this`}</summary>
                  <Prose html={hint} />
                </details>
              ) : (
                <>
                  <h2>{`Hint ${index + 1}`}</h2>
                  <Prose html={hint} />
                </>
              )}
            </li>
          ))}
        </ol>
      )}
      {next >= 0 && (
        <button className="button" onClick={showNext}>
          <Icon name="bulb" /> {`Show hint ${next + 1} of ${hints.length}`}
        </button>
      )}
    </div>
  );
}
