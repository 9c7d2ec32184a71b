import { lazy, useEffect, useId, useMemo, useRef, useState, type ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import { replaceText } from "../../editor/commands";
import { beforeCursor, type Annotations, type OpenEditor } from "../../editor/editor-props";
import type { Fix } from "../../explain/shapes";
import { applyEdits } from "../../common/edits";
import type { Place } from "../../compiler/shapes";
import type { LooseCode } from "../../worker/code";
import { plural } from "../../common/plural";
import { useStore } from "../components/hooks";
import { offeredPackages } from "../packs/catalogue";
import type { OfferedPack } from "../packs/offered-packs";
import { client } from "../services/client";
import { Deferred } from "../shell/Deferred";
import { Page } from "../shell/Page";
import { Tabs } from "../components/Tabs";
import { isDark } from "../shell/theme";
import Trace from "../trace/Trace";
import { useAnswer } from "../services/use-answer";
import { Errors } from "./Errors";
import { FixAtCursor } from "./FixAtCursor";
import { LeftOut } from "./LeftOut";
import { looseCodeOf } from "./loose-code-of";
import { Output } from "./Output";
import "./play.css";
import { Toolbar } from "./Toolbar";
import { useFixes } from "./use-fixes";
import { usePiece } from "./use-piece";

const TypesView = lazy(() => import("../types/TypesView"));

/** An editor with no puzzle. */
export default function PlayPage({ packs }: { readonly packs: readonly OfferedPack[] }): ReactNode {
  const open = usePiece();
  const { id, piece, snippet, problem, deletions, write } = open;
  const [tab, setTab] = useState<"errors" | "trace" | "types" | "output">("errors");
  const [target, setTarget] = useState<Place>();
  const [annotations, setAnnotations] = useState<Annotations>();
  const [run, setRun] = useState<{ count: number; code: LooseCode; text: string }>();
  const [call, setCall] = useState<Place>();
  const [fixKey, setFixKey] = useState<{ count: number; beforeCursor: string; movedOn: AbortSignal }>();
  const editor = useRef<OpenEditor>(null);
  const panel = useId();
  const dark = useStore(isDark);

  const { code: text, library, packLibrary } = snippet;
  // It must stay the same object while only the text changes.
  const written = JSON.stringify(looseCodeOf(snippet, offeredPackages(packs)));
  const code = useMemo(() => JSON.parse(written) as LooseCode, [written]);
  const { value: findings, isCurrent, failure } = useAnswer("explainCode", code, text, []);
  const { value: settings } = useAnswer("looseSettings", code, text, []);
  const current = isCurrent ? findings : undefined;
  const fixes = useFixes(code, text, current, tab === "errors");
  useEffect(() => void client.start(), []);

  const go = (place: Place): void => setTarget(place.file === code.fileName ? { ...place } : undefined);
  const trace = (place: Place): void => {
    setCall({ ...place });
    setTab("trace");
  };
  const apply = (fix: Fix): void => {
    if (editor.current) replaceText(editor.current, applyEdits(text, fix.edits));
  };
  const errors = findings ? findings.diagnostics.length + findings.moreErrors : 0;

  return (
    <Page title={piece?.name ?? "Playground"} layout="fixed">
      <h1 className="sr-only">Playground</h1>
      <div className="play" data-playground={isCurrent ? "ready" : "checking"}>
        <section className="play-code" aria-label="Code">
          <Toolbar
            {...{ open, code, settings }}
            onRun={() => {
              setRun({ count: (run?.count ?? 0) + 1, code, text });
              setTab("output");
            }}
          />
          {problem && (
            <p className="editor-note" role="alert">
              {problem}
            </p>
          )}
          {settings && <LeftOut open={open} left={settings.left} />}
          <div className="play-editor">
            <CodeEditor
              // An editor is opened on one editable file, and an undo must not bring back a deleted piece.
              key={`${code.fileName} ${deletions}`}
              code={code}
              client={client}
              file={code.fileName}
              text={text}
              onChange={(changed, isWhole) => write(changed, isWhole ? "paste" : undefined)}
              historyKey={`piece/${id} ${deletions}`}
              findings={current}
              target={target}
              annotations={annotations}
              isDark={dark}
              handle={editor}
              onFixKey={(movedOn) =>
                editor.current &&
                setFixKey({
                  count: (fixKey?.count ?? 0) + 1,
                  beforeCursor: beforeCursor(editor.current),
                  movedOn,
                })
              }
            />
            {fixKey && (
              <FixAtCursor
                key={fixKey.count}
                {...fixKey}
                {...{ code, text, fixes, failure }}
                findings={current}
                onApply={apply}
                onDone={() => setFixKey(undefined)}
              />
            )}
          </div>
          {Object.entries({ "library.ts": library, "../library.ts": packLibrary }).map(
            ([name, content]) =>
              content !== undefined && (
                <details key={name} className="fold play-library">
                  <summary>{name}, from the puzzle</summary>
                  <pre translate="no" tabIndex={0}>
                    {content}
                  </pre>
                </details>
              ),
          )}
        </section>
        <section className="play-side" aria-label="What the compiler says">
          <Tabs
            label="Views"
            panel={panel}
            tabs={[
              {
                id: "errors",
                content: (
                  <>
                    Errors
                    {errors > 0 && (
                      <span className="count" title={plural(errors, "error")}>
                        {errors}
                      </span>
                    )}
                  </>
                ),
              },
              { id: "trace", content: "Trace" },
              { id: "types", content: "Types" },
              { id: "output", content: "Output" },
            ]}
            chosen={tab}
            onChoose={setTab}
          />
          <div className="play-panel" id={panel} role="tabpanel" aria-label={tab} data-tab={tab} tabIndex={0}>
            {failure && <p role="alert">{failure}</p>}
            {tab === "errors" &&
              !failure &&
              (findings ? (
                <Errors
                  {...{ findings, code, text, packs, fixes }}
                  onGo={go}
                  onTrace={trace}
                  onApply={apply}
                />
              ) : (
                <p className="waiting">Starting the compiler…</p>
              ))}
            <Trace
              code={code}
              text={text}
              file={code.fileName}
              queries={findings?.queries}
              call={call}
              isOpen={tab === "trace"}
              onOpen={() => setTab("trace")}
              onAnnotate={setAnnotations}
            />
            {tab === "types" && (
              <Deferred what="the diagram">
                <TypesView code={code} text={text} onGo={go} />
              </Deferred>
            )}
            {tab === "output" && !run && <p className="play-note">Press Run to see what the code prints.</p>}
            {/* It stays while another tab is shown, so that only Run runs the code. */}
            <div hidden={tab !== "output"}>
              {run && <Output key={run.count} code={run.code} text={run.text} />}
            </div>
          </div>
        </section>
      </div>
    </Page>
  );
}
