import { useState, type ReactNode } from "react";
import type { Expected } from "../../judge/expected";
import type { Diagnostic } from "../../explain/shapes";
import { StateMark } from "../components/Icon";
import { Inline } from "../components/Text";
import { CodeLines } from "./CodeLines";
import { Where, type GoToProps } from "./Findings";

type State = Expected["state"] | "new";

const MARKS: Readonly<Record<State, ReactNode>> = {
  new: <StateMark tone="bad" icon="alert" label="New" />,
  remaining: <StateMark tone="bad" icon="cross" label="Remaining" />,
  removed: <StateMark tone="good" icon="check" label="Removed" />,
  unknown: <StateMark tone="idle" icon="dash" label="Not checked" />,
};

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/**
 * One error in a list. Without a `state` it stands under the step that it follows from.
 * A click goes to its place, or unfolds its `lines` if it is in a file that has no tab.
 */
export function DiagnosticItem({
  state,
  diagnostic: { code, message, place, explanation, lines },
  onGo,
}: GoToProps & { readonly state?: State; readonly diagnostic: Diagnostic }): ReactNode {
  const { misuse, plain } = explanation;
  const [isOpen, setIsOpen] = useState(false);
  return (
    <li data-diagnostic={state} data-code={state && code}>
      <button
        className="finding"
        onClick={() => (lines ? setIsOpen(!isOpen) : onGo(place))}
        aria-expanded={lines && isOpen}
        title={message}
      >
        {MARKS[state ?? "remaining"]}
        <span className="finding-head">
          <span className="code-number">{`TS${code}`}</span> {state !== "removed" && <Where place={place} />}
        </span>{" "}
        <span className="finding-body">
          {misuse ? (
            <>
              Should be refused: <code>{misuse}</code>
            </>
          ) : (
            <Inline text={plain ?? message} />
          )}
        </span>
      </button>
      {isOpen && lines && (
        <div ref={reveal}>
          <CodeLines lines={lines} />
        </div>
      )}
    </li>
  );
}
