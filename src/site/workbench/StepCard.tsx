import type { ReactNode } from "react";
import type { NextStep } from "../../judge/verdict";
import { splitAtLinks } from "../../common/note-links";
import { plural } from "../../common/plural";
import { More } from "../components/More";
import { Inline } from "../components/Text";
import { CodeLines } from "./CodeLines";
import { CompilerWords } from "./CompilerWords";
import { DiagnosticItem } from "./DiagnosticItem";
import { MAX_LISTED, Where } from "./Findings";
import { Misfit, type OriginProps } from "./Misfit";
import { WaysOut, type AttemptProps } from "./WaysOut";

interface Props extends OriginProps {
  readonly step: NextStep;
  /** The offer to make the step's repair. Missing where the code cannot be edited. */
  readonly repair?: ReactNode;
  /** The author's note on this very mistake. */
  readonly note?: string;
  readonly attempted: AttemptProps;
}

const KINDS: Readonly<Record<NextStep["kind"], string>> = {
  syntax: "Next",
  error: "Next",
  hatch: "Next: this does not count",
  goal: "Next goal",
  "counter-example": "The story also asks",
};

export function StepCard({ step, note, attempted, onGo, onTrace, repair }: Props): ReactNode {
  const { kind, name, place, declared, followers } = step;
  return (
    <section
      className="card"
      aria-label={kind === "counter-example" ? "Counter-example" : "Next step"}
      data-next={kind}
    >
      <p className="card-kind">
        <span>{KINDS[kind]}</span>{" "}
        {place.file !== "more-checks.ts" && (
          <button onClick={() => onGo(place)} title="Go to this line">
            <Where place={place} />
          </button>
        )}
      </p>
      <h3>
        <Inline text={capitalised(name)} />
      </h3>
      <StepBody step={step} onGo={onGo} onTrace={onTrace} />
      {declared && (
        <div>
          <p className="card-declared">
            <span>
              <Inline text={`The types come from \`${declared.name}\``} />
            </span>{" "}
            <button onClick={() => onGo(declared.place)} title="Go to this line">
              <Where place={declared.place} />
            </button>
          </p>
          {!step.diagnostic?.explanation.misfit && <CodeLines lines={declared.lines} />}
        </div>
      )}
      {step.repair && repair}
      {note && <Note note={note} />}
      <div>
        {step.diagnostic && <WaysOut {...attempted} diagnostic={step.diagnostic} />}
        <StepFolds step={step} />
        {followers.length > 0 && (
          <details className="fold">
            <summary>{`${plural(followers.length, "more error")} may go with this one`}</summary>
            <ul className="findings">
              {followers.slice(0, MAX_LISTED).map((diagnostic, index) => (
                <DiagnosticItem key={index} diagnostic={diagnostic} onGo={onGo} />
              ))}
            </ul>
            <More count={followers.length - MAX_LISTED} of="error" />
          </details>
        )}
      </div>
    </section>
  );
}

/**
 * A counter-example that cannot be tried again until the rest passes. How it failed was about code that is gone,
 * so only the check is shown, with no line marked.
 */
export function WaitingExample({ step: { name, place, code } }: { readonly step: NextStep }): ReactNode {
  return (
    <section className="card" aria-label="Counter-example" data-waiting>
      <p className="card-kind">Checked again once the rest passes</p>
      <h3>
        <Inline text={capitalised(name)} />
      </h3>
      {place.file === "more-checks.ts" && (
        <CodeLines lines={code.lines.map(({ number, text }) => ({ number, text }))} />
      )}
    </section>
  );
}

function Note({ note }: { readonly note: string }): ReactNode {
  return (
    <section className="wrong-note" aria-label="Note on this answer">
      {splitAtLinks(note).map(({ text, href }, index) =>
        href ? (
          <a key={index} href={href}>
            <Inline text={text} />
          </a>
        ) : (
          <Inline key={index} text={text} />
        ),
      )}
    </section>
  );
}

function StepBody({
  step: { message, why, code, crash, diagnostic },
  ...links
}: OriginProps & { readonly step: NextStep }): ReactNode {
  return (
    <>
      <CodeLines lines={code.lines} />
      <p className="card-message">
        <Inline text={message} />
      </p>
      <Misfit
        explanation={diagnostic?.explanation}
        canOpen={(file) => /^(puzzle|checks|(\.\.\/)?library)\.ts$/.test(file)}
        {...links}
      />
      {why && (
        <p className="cause">
          <strong>Why:</strong> <Inline text={why} />
        </p>
      )}
      {crash && (
        <p className="crash">
          <strong>Run it, and it crashes:</strong> <span translate="no">{crash.message}</span>{" "}
          {crash.place.file === "puzzle.ts" && <Where place={crash.place} />}
        </p>
      )}
    </>
  );
}

function StepFolds({ step: { code, diagnostic } }: { readonly step: NextStep }): ReactNode {
  return (
    <>
      {code.setUp.length > 0 && (
        <details className="fold" open={code.setUp.some(({ mark }) => mark)}>
          <summary>What these lines use</summary>
          <CodeLines lines={code.setUp} />
        </details>
      )}
      {diagnostic && <CompilerWords diagnostic={diagnostic} />}
    </>
  );
}

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
