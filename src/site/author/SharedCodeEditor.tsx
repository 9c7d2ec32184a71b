import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { CodeEditor } from "../../editor/CodeEditor";
import { textOf, type EditorProps } from "../../editor/editor-props";
import type { Place } from "../../judge/verdict";
import { movedOffset } from "./moved-offset";

/** A code editor whose caret stays with its text when another tab edits the same file. */
export function SharedCodeEditor(props: EditorProps): ReactNode {
  const { file, onChange } = props;
  const text = textOf(file, props);
  const frame = useRef<HTMLDivElement>(null);
  const shown = useRef(text);
  // As state, so that the effect sees where the caret was before the editor took the new text.
  const [caret, setCaret] = useState(0);
  const [target, setTarget] = useState<Place>();
  const annotations = useMemo(() => ({ highlights: [], onHint: () => undefined, onCursor: setCaret }), []);

  useLayoutEffect(() => {
    const before = shown.current;
    shown.current = text;
    // A target takes the focus, so only an editor that has it already is given one.
    if (before === text || !frame.current?.contains(document.activeElement)) return;
    const lines = text.slice(0, movedOffset(before, text, caret)).split("\n");
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    setTarget({ file, line, column, endLine: line, endColumn: column });
  }, [caret, file, text]);

  return (
    <div ref={frame} className="code-panel-editor">
      <CodeEditor
        {...props}
        annotations={annotations}
        target={target}
        onChange={(...edit) => {
          [shown.current] = edit;
          onChange?.(...edit);
        }}
      />
    </div>
  );
}
