import type { CSSProperties, ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import { CONCEPT_EXAMPLE } from "../../worker/code";
import { useRemembered } from "../navigation/history-entry";
import { useStore } from "../components/hooks";
import { playHref } from "../snippets/links";
import { client } from "../services/client";
import { Inline, Prose } from "../components/Text";
import { isDark } from "../shell/theme";
import { useAnswer } from "../services/use-answer";
import { More } from "../components/More";

interface Props {
  /** Under this name, edits are kept with the page's history entry. */
  readonly name: string;
  readonly html: string;
  readonly code: string;
}

const MAX_ERRORS = 5;

/** An example with its proven claims, until someone edits it. Only then is the compiler fetched. */
export function Example({ name, html, code }: Props): ReactNode {
  const [text, setText] = useRemembered<string | undefined>(name, undefined);
  // The compiler now answers for itself.
  const unclaimed = code
    .trimEnd()
    .replace(/(\/\/\s*\^\?).*/g, "$1")
    .replace(/\n[ \t]*\/\/\s*Error TS.*|[ \t]*\/\/\s*Error TS.*/gi, "");
  return (
    <div className="example">
      {text === undefined ? <Prose html={html} /> : <LiveExample text={text} onChange={setText} />}
      <div className="example-actions">
        <button className="quiet-button" onClick={() => setText(text === undefined ? unclaimed : undefined)}>
          {text === undefined ? "Edit" : "Reset"}
        </button>
        <a className="quiet-button" href={playHref({ code: text ?? unclaimed, options: {} })}>
          Open in the playground
        </a>
      </div>
    </div>
  );
}

function LiveExample({
  text,
  onChange,
}: {
  readonly text: string;
  readonly onChange: (text: string) => void;
}): ReactNode {
  const { value, isCurrent, failure } = useAnswer("explainCode", CONCEPT_EXAMPLE, text, []);
  const dark = useStore(isDark);
  return (
    <>
      <div
        className="example-editor"
        // Monaco listens on the document, and would keep a swipe on a laptop's touch screen from scrolling the page.
        onTouchStart={(event) => event.stopPropagation()}
        style={{ "--lines": Math.min(text.split("\n").length, 24) } as CSSProperties}
      >
        <CodeEditor
          code={CONCEPT_EXAMPLE}
          client={client}
          file={CONCEPT_EXAMPLE.fileName}
          text={text}
          onChange={onChange}
          findings={isCurrent ? value : undefined}
          isDark={dark}
        />
      </div>
      <div className="example-errors" role="status">
        {failure ?? (value ? value.diagnostics.length === 0 && "No errors." : "Starting the compiler…")}
        {value?.diagnostics.slice(0, MAX_ERRORS).map(({ code, place, message, explanation }, index) => (
          <p key={index}>
            <strong>{`Line ${place.line}, TS${code}:`}</strong> <Inline text={explanation.plain ?? message} />
          </p>
        ))}
        <More count={value && value.diagnostics.length + value.moreErrors - MAX_ERRORS} of="error" />
      </div>
    </>
  );
}
