import { lazy, useState, type ReactNode } from "react";
import type { PublishedPuzzle } from "../../judge/site-format";
import { standingOf } from "../../progress/record";
import { Deferred } from "../shell/Deferred";
import type { Draft } from "./draft";

const SolutionsGate = lazy(() => import("./SolutionsGate"));
const SolutionsView = lazy(() => import("./SolutionsView"));

interface Props {
  readonly puzzle: PublishedPuzzle;
  readonly draft: Draft;
  readonly text: string;
  readonly isOpen: boolean;
  readonly onRestore: (text: string) => void;
  readonly onBack: () => void;
}

/** It stays mounted while closed, so that it asks only once. */
export function SolutionsTab({ puzzle, draft, text, isOpen, onRestore, onBack }: Props): ReactNode {
  const [hasAsked, setHasAsked] = useState(false);
  const { answer } = draft.record;
  if (!isOpen) return null;
  return (
    <div className="code-panel-page" tabIndex={0}>
      {hasAsked ||
      (standingOf(draft.record) === "solved" && !draft.record.isReviewing) ||
      puzzle.solutions.length === 0 ? (
        <Deferred what="the comparison">
          <SolutionsView
            attempt={text}
            solutions={puzzle.solutions}
            own={answer === text ? undefined : answer}
            onRestore={onRestore}
          />
        </Deferred>
      ) : (
        <Deferred what="the solutions">
          <SolutionsGate
            onBack={onBack}
            onShow={() => {
              setHasAsked(true);
              draft.update({ sawSolutions: true });
            }}
          />
        </Deferred>
      )}
    </div>
  );
}
