import { useId, type ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import type { PublishedPuzzle } from "../../judge/published";
import type { FileName, Place } from "../../judge/verdict";
import type { PuzzleCode } from "../../pack/pack";
import { useStore } from "../hooks";
import { client } from "../services";
import { Icon } from "../shell/Icon";
import { Tabs, type Tab } from "../shell/Tabs";
import { plural, Prose } from "../shell/Text";
import { isDark } from "../theme";
import type { Draft } from "./draft";
import { DraftActions } from "./DraftActions";
import type { LiveVerdict } from "./use-verdict";

export type TabId = FileName | "java";

export interface View {
  readonly tab: TabId;
  readonly target?: Place;
}

interface Props {
  readonly puzzle: PublishedPuzzle;
  readonly code: PuzzleCode;
  readonly draft: Draft;
  readonly text: string;
  readonly live: LiveVerdict;
  readonly view: View;
  readonly onView: (view: View) => void;
  readonly onChange: (text: string) => void;
}

export function CodePane({ puzzle, code, draft, text, live, view, onView, onChange }: Props): ReactNode {
  const panel = useId();
  const dark = useStore(isDark);
  const files: FileName[] =
    puzzle.library === undefined ? ["puzzle.ts", "checks.ts"] : ["puzzle.ts", "checks.ts", "library.ts"];
  const file = files.find((each) => each === view.tab);

  const tabs: Tab<TabId>[] = files.map((id) => ({
    id,
    content: (
      <FileTab
        file={id}
        errors={live.shown?.diagnostics.filter(({ place }) => place.file === id).length ?? 0}
      />
    ),
  }));
  if (puzzle.html.java && draft.record.answer !== undefined) tabs.push({ id: "java", content: "Java" });

  return (
    <section className="code-pane" aria-label="Code">
      <Tabs
        label="Files and views"
        panel={panel}
        tabs={tabs}
        chosen={view.tab}
        onChoose={(tab) => onView({ tab })}
      />
      <div className="code-panel" id={panel} role="tabpanel" aria-label={view.tab}>
        <div className="code-panel-editor" hidden={!file}>
          <CodeEditor
            puzzle={code}
            client={client}
            file={file ?? "puzzle.ts"}
            attempt={text}
            onChange={onChange}
            verdict={live.current}
            target={view.target}
            isDark={dark}
          />
        </div>
        {view.tab === "java" && (
          <div className="code-panel-page" tabIndex={0}>
            <h2>Coming from Java</h2>
            <Prose html={puzzle.html.java} />
          </div>
        )}
      </div>
      <DraftActions starter={puzzle.starter} draft={draft} onEdit={() => onView({ tab: "puzzle.ts" })} />
    </section>
  );
}

function FileTab({ file, errors }: { readonly file: FileName; readonly errors: number }): ReactNode {
  return (
    <>
      {file !== "puzzle.ts" && <Icon name="lock" />}
      {file}
      {file !== "puzzle.ts" && <span className="sr-only">, read-only</span>}
      {errors > 0 && (
        <span className="count" title={plural(errors, "error")}>
          <span className="sr-only">, errors: </span>
          {errors}
        </span>
      )}
    </>
  );
}
