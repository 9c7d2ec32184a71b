import type { ReactNode } from "react";
import type { Diagnostic, Goal, Hatch, Place } from "../../judge/verdict";
import type { HatchKind } from "../../pack/pack";
import { StateMark } from "../shell/Icon";
import { Inline } from "../shell/Text";

export interface Going {
  readonly onGo: (place: Place) => void;
}

export function Where({ place }: { readonly place: Place }): ReactNode {
  return (
    <span className="where">
      {place.file}:{place.line}
    </span>
  );
}

const HATCH_TITLES: Readonly<Record<HatchKind, string>> = {
  suppression: "Suppression comment",
  any: "Use of `any`",
  assertion: "Type assertion",
  ambient: "Ambient declaration",
  overload: "Overload signature",
  predicate: "Type predicate",
};

export function HatchItem({ hatch, onGo }: Going & { readonly hatch: Hatch }): ReactNode {
  return (
    <li data-hatch={hatch.kind}>
      <button className="finding" onClick={() => onGo(hatch.place)}>
        <StateMark tone="warn" icon="alert" label="Does not count" />
        <span className="finding-head">
          <strong>
            <Inline text={hatch.isDisguised ? "Cast in disguise" : HATCH_TITLES[hatch.kind]} />
          </strong>{" "}
          <Where place={hatch.place} />
        </span>{" "}
        <span className="finding-body">
          <Inline text={hatch.message} />
        </span>
      </button>
    </li>
  );
}

export function GoalItem({
  goal,
  diagnostics,
  onGo,
}: Going & { readonly goal: Goal; readonly diagnostics: readonly Diagnostic[] }): ReactNode {
  const { name, outcome } = goal;
  const cause =
    outcome.state === "failed"
      ? outcome.place
      : outcome.state === "uncompiled"
        ? diagnostics[outcome.diagnostics[0] ?? 0]?.place
        : undefined;
  return (
    <li data-goal={outcome.state}>
      <button
        className="finding"
        onClick={() => onGo(cause ?? goal.place)}
        title={outcome.state === "blocked" ? outcome.message : undefined}
      >
        {outcome.state === "met" ? (
          <StateMark tone="good" icon="check" label="Met" />
        ) : outcome.state === "blocked" ? (
          <StateMark tone="idle" icon="dash" label="Not tried" />
        ) : (
          <StateMark tone="bad" icon="cross" label="Not met" />
        )}
        <span>
          <Inline text={name} />
          {outcome.state === "uncompiled" && cause && (
            <>
              {" "}
              <span className="where">
                error at {cause.file}:{cause.line}
              </span>
            </>
          )}
        </span>{" "}
        {outcome.state === "failed" && (
          <span className="finding-body failure">
            {outcome.message} <Where place={outcome.place} />
          </span>
        )}
      </button>
    </li>
  );
}
