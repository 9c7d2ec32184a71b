import { lazy, useState, type ReactNode } from "react";
import type { Diagnostic } from "../../explain/shapes";
import type { PuzzleCode } from "../../pack/pack";
import { Deferred } from "../shell/Deferred";

const InsightDetails = lazy(() => import("../trace/InsightDetails"));

export interface AttemptProps {
  readonly puzzle: PuzzleCode;
  readonly text: string;
}

/** Folded, since in a puzzle the ways out are close to the answer. */
export function WaysOut({
  puzzle,
  text,
  diagnostic,
}: AttemptProps & { readonly diagnostic: Diagnostic }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const { insight } = diagnostic.explanation;
  if (!insight) return null;
  return (
    <details className="fold" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Usual ways out</summary>
      {isOpen && (
        <Deferred what="the ways out">
          <InsightDetails code={puzzle} text={text} diagnostic={diagnostic} insight={insight} />
        </Deferred>
      )}
    </details>
  );
}
