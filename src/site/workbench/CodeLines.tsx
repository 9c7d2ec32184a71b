import type { ReactNode } from "react";
import type { CodeLine } from "../../explain/shapes";

export function CodeLines({ lines }: { readonly lines: readonly CodeLine[] }): ReactNode {
  return (
    <pre className="code-lines" translate="no">
      {lines.map(({ number, text, mark }) => {
        const indent = Math.max(0, text.search(/\S/));
        const [start, end] = (mark ?? [text.length, text.length]).map((at) => Math.max(at, indent));
        return (
          // A wrapped line hangs under its own start.
          <span key={number} data-marked={mark && true} style={{ paddingLeft: `${indent + 2}ch` }}>
            {text.slice(indent, start)}
            {mark && <mark>{text.slice(start, end)}</mark>}
            {`${text.slice(end)}\n`}
          </span>
        );
      })}
    </pre>
  );
}
