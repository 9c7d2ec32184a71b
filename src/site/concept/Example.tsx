import { useMemo, type CSSProperties, type ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import type { ExampleSetting } from "../../pack/pack";
import { CONCEPT_EXAMPLE, type LooseCode } from "../../worker/code";
import { useRemembered } from "../navigation/history-entry";
import { useStore } from "../components/hooks";
import { playHrefFor } from "../snippets/links";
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
  readonly setting?: ExampleSetting;
}

const MAX_ERRORS = 5;

/** An example with its proven claims, until someone edits it. Only then is the compiler fetched. */
export function Example({ name, html, code, setting }: Props): ReactNode {
  const loose = useMemo((): LooseCode => ({ ...CONCEPT_EXAMPLE, ...setting }), [setting]);
  const [text, setText] = useRemembered<string | undefined>(name, undefined);
  // The compiler now answers for itself.
  const unclaimed = code
    .trimEnd()
    .replace(/(\/\/\s*\^\?).*/g, "$1")
    .replace(/\n[ \t]*\/\/\s*Error TS.*|[ \t]*\/\/\s*Error TS.*/gi, "");
  return (
    <div className="example">
      {text === undefined ? (
        <Prose html={html} />
      ) : (
        <LiveExample code={loose} text={text} onChange={setText} />
      )}
      <div className="example-actions">
        <button className="quiet-button" onClick={() => setText(text === undefined ? unclaimed : undefined)}>
          {text === undefined ? "Edit" : "Reset"}
        </button>
        <a className="quiet-button" href={playHrefFor(loose, text ?? unclaimed)}>
          Open in the playground
        </a>
      </div>
    </div>
  );
}

function LiveExample({
  code,
  text,
  onChange,
}: {
  readonly code: LooseCode;
  readonly text: string;
  readonly onChange: (text: string) => void;
}): ReactNode {
  const { value, isCurrent, failure } = useAnswer("explainCode", code, text, []);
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
          code={code}
          client={client}
          file={code.fileName}
          text={text}
          onChange={onChange}
          findings={isCurrent ? value : undefined}
          isDark={dark}
        />
      </div>
      <div className="example-errors" role="status">
        {failure ?? (value ? value.diagnostics.length === 0 && "No errors." : "Starting the compiler…")}
        {value?.diagnostics
          .slice(0, MAX_ERRORS)
          .map(({ code: number, place, message, explanation }, index) => (
            <p key={index}>
              <strong>{`Line ${place.line}, TS${number}:`}</strong>{" "}
              <Inline text={explanation.plain ?? message} />
            </p>
          ))}
        <More count={value && value.diagnostics.length + value.moreErrors - MAX_ERRORS} of="error" />
      </div>
    </>
  );
}
