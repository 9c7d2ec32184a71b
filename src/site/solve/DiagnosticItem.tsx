import type { ReactNode } from "react";
import type { Expected } from "../../judge/expected";
import type { Diagnostic, Marked, Step } from "../../judge/verdict";
import { StateMark } from "../shell/Icon";
import { Inline, Parts } from "../shell/Text";
import { Where, type Going } from "./Findings";

type State = Expected["state"] | "new";

const MARKS: Readonly<Record<State, ReactNode>> = {
  new: <StateMark tone="bad" icon="alert" label="New" />,
  remaining: <StateMark tone="bad" icon="cross" label="Remaining" />,
  removed: <StateMark tone="good" icon="check" label="Removed" />,
  unknown: <StateMark tone="idle" icon="dash" label="Not checked" />,
};

/** A longer chain starts folded to its first line, so that one error cannot fill the pane. */
const OPEN_STEPS = 3;

export function DiagnosticItem({
  state,
  diagnostic,
  onGo,
}: Going & { readonly state: State; readonly diagnostic: Diagnostic }): ReactNode {
  const { code, message, place, explanation } = diagnostic;
  const { plain, cause, mismatch, misuse, steps } = explanation;
  const isPresent = state === "new" || state === "remaining";
  return (
    <li data-diagnostic={state} data-code={code}>
      <button className="finding" onClick={() => onGo(place)}>
        {MARKS[state]}
        <span className="finding-head">
          <span className="code-number">TS{code}</span>{" "}
          {isPresent ? <Where place={place} /> : <span className="finding-gist">{misuse ?? message}</span>}
        </span>{" "}
        {isPresent && plain && (
          <span className="finding-body">
            <Inline text={plain} />
          </span>
        )}
      </button>
      {isPresent && (
        <div className="explanation">
          {misuse && <code className="misuse">{misuse}</code>}
          {mismatch && (
            <dl className="mismatch">
              <dt>Wanted</dt>
              <Difference pieces={mismatch.wanted} />
              <dt>Found</dt>
              <Difference pieces={mismatch.found} />
            </dl>
          )}
          {cause && (
            <p className="cause">
              <strong>Why:</strong> <Inline text={cause} />
            </p>
          )}
          <Chain steps={steps} />
        </div>
      )}
    </li>
  );
}

function Difference({ pieces }: { readonly pieces: readonly Marked[] }): ReactNode {
  return (
    <dd>
      <code>
        {pieces.map(({ text, differs }, index) => (differs ? <mark key={index}>{text}</mark> : text))}
      </code>
    </dd>
  );
}

/** The compiler's own words, each step indented under the one that it explains. */
function Chain({ steps }: { readonly steps: readonly Step[] }): ReactNode {
  const top = <Parts parts={steps[0]?.parts ?? []} />;
  if (steps.length === 1) return <p className="chain">{top}</p>;
  return (
    <details className="chain" open={steps.length <= OPEN_STEPS}>
      <summary>{top}</summary>
      <Causes steps={steps.slice(1)} />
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
