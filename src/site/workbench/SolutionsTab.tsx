import { lazy, useState, type ReactNode } from "react";
import type { PublishedPuzzle } from "../../publish/site-format";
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
  readonly onBack: () => void;
}

/** It stays mounted while closed, so that it asks only once. */
export function SolutionsTab({ puzzle, draft, text, isOpen, onBack }: Props): ReactNode {
  const [hasAsked, setHasAsked] = useState(false);
  if (!isOpen) return null;
  return (
    <div className="code-panel-page" tabIndex={0}>
      {hasAsked || (standingOf(draft.record) === "solved" && !draft.record.isReviewing) ? (
        <Deferred what="the comparison">
          <SolutionsView attempt={text} solutions={puzzle.solutions} />
        </Deferred>
      ) : (
        <Deferred what="the solutions">
          <SolutionsGate
            onBack={onBack}
            onShow={() => {
              setHasAsked(true);
              draft.progress.update(draft.at, { sawSolutions: true });
            }}
          />
        </Deferred>
      )}
    </div>
  );
}
