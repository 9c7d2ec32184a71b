import type { ReactNode } from "react";
import type { LooseCode } from "../../worker/code";
import { useAnswer } from "../services/use-answer";

/** Runs `text` once in the sandbox, and shows what it printed and threw. */
export function Output({ code, text }: { readonly code: LooseCode; readonly text: string }): ReactNode {
  const { value, isCurrent, failure } = useAnswer("run", code, text, []);
  if (failure) return <p role="alert">{failure}</p>;
  if (!isCurrent) return <p className="waiting">Running…</p>;
  const stop = value?.failure;
  const line = stop?.place?.file === code.fileName ? ` (line ${stop.place.line})` : "";
  const problem = value ? stop && stop.message + line : "It cannot run until the syntax error is fixed.";
  const output = value?.output ?? [];
  return (
    <div role="log" aria-label="Output">
      {output.length > 0 && (
        <pre className="play-output" translate="no">
          {output.join("\n")}
        </pre>
      )}
      {problem ? (
        <p className="crash">{problem}</p>
      ) : (
        output.length === 0 && (
          <p className="play-note">
            It ran, and printed nothing. Try <code>console.log</code>.
          </p>
        )
      )}
    </div>
  );
}
