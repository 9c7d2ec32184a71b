import type { ReactNode } from "react";
import type { Diagnostic, Step } from "../../explain/shapes";
import { Parts } from "../components/Text";

/** The compiler's own message, each step indented under the one that it explains. */
export function CompilerWords({
  diagnostic: { code, explanation },
}: {
  readonly diagnostic: Diagnostic;
}): ReactNode {
  return (
    <details className="fold chain">
      <summary>{`The compiler's words (TS${code})`}</summary>
      <Causes steps={explanation.steps} />
    </details>
  );
}

function Causes({ steps }: { readonly steps: readonly Step[] }): ReactNode {
  const starts = steps.flatMap(({ depth }, index) => (depth === steps[0]?.depth ? index : []));
  if (starts.length === 0) return null;
  return (
    <ul>
      {starts.map((start, index) => (
        <li key={start}>
          <Parts parts={steps[start]?.parts ?? []} />
          <Causes steps={steps.slice(start + 1, starts[index + 1])} />
        </li>
      ))}
    </ul>
  );
}
