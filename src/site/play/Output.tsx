import { useMemo, type ReactNode } from "react";
import type { PuzzleCode } from "../../pack/pack";
import { useAnswer } from "../services/use-answer";

/** The sandbox loads the code in order to run a test, so an empty test runs the code. */
const RUN = 'import { runTest } from "covary/checks";\nrunTest("run", async () => {});';

/** Runs `text` once in the sandbox, and shows what it printed and threw. */
export function Output({ puzzle, text }: { readonly puzzle: PuzzleCode; readonly text: string }): ReactNode {
  const runnable = useMemo((): PuzzleCode => ({ ...puzzle, checks: RUN, detail: "findings" }), [puzzle]);
  const { value, failure } = useAnswer("judge", runnable, text, []);
  if (failure) return <p role="alert">{failure}</p>;
  if (!value) return <p className="waiting">Running…</p>;
  const outcome = value.goals[0]?.outcome;
  const problem =
    outcome?.state === "failed"
      ? `${outcome.message}${outcome.place.file === "puzzle.ts" ? ` (line ${outcome.place.line})` : ""}`
      : value.status === "limit"
        ? value.reasons[0]?.message
        : value.parses
          ? undefined
          : "It cannot run until the syntax error is fixed.";
  return (
    <div role="log" aria-label="Output">
      {value.output.length > 0 && (
        <pre className="play-output" translate="no">
          {value.output.join("\n")}
        </pre>
      )}
      {problem ? (
        <p className="crash">{problem}</p>
      ) : (
        value.output.length === 0 && (
          <p className="play-note">
            It ran, and printed nothing. Try <code>console.log</code>.
          </p>
        )
      )}
    </div>
  );
}
