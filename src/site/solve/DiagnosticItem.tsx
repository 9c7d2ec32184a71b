import type { ReactNode } from "react";
import type { Expected } from "../../judge/expected";
import type { Diagnostic } from "../../judge/verdict";
import { StateMark } from "../shell/Icon";
import { Where, type Going } from "./Findings";

type State = Expected["state"] | "new";

const MARKS: Readonly<Record<State, ReactNode>> = {
  new: <StateMark tone="bad" icon="alert" label="New" />,
  remaining: <StateMark tone="bad" icon="cross" label="Remaining" />,
  removed: <StateMark tone="good" icon="check" label="Removed" />,
  unknown: <StateMark tone="idle" icon="dash" label="Not checked" />,
};

export function DiagnosticItem({
  state,
  diagnostic,
  onGo,
}: Going & { readonly state: State; readonly diagnostic: Diagnostic }): ReactNode {
  const { code, message, place } = diagnostic;
  const isPresent = state === "new" || state === "remaining";
  return (
    <li data-diagnostic={state} data-code={code}>
      <button className="finding" onClick={() => onGo(place)}>
        {MARKS[state]}
        <span className="finding-head">
          <span className="code-number">TS{code}</span>{" "}
          {isPresent ? <Where place={place} /> : <span className="finding-gist">{message}</span>}
        </span>{" "}
        {isPresent && <span className="finding-body">{message}</span>}
      </button>
    </li>
  );
}
