import { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import type { Fix } from "../../explain/shapes";
import { FixView } from "../fixes/FixView";
import type { Progress } from "./fix-search";

interface Props {
  readonly text: string;
  readonly progress?: Progress;
  /** Given for an error whose fixes are looked for only on request. */
  readonly onAsk?: () => void;
  readonly onApply: (fix: Fix) => void;
}

/** The fixes for one error, or where its cast belongs. */
export function ErrorFixes({ text, progress, onAsk, onApply }: Props): ReactNode {
  const { fixes = [], cast, shortfall, isDone = false } = progress ?? {};
  const box = useRef<HTMLDivElement>(null);
  // A key takes the fixes away. Their room is kept until the next search ends, so that nothing below them jumps.
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    if (isDone) setRoom(box.current?.offsetHeight ?? 0);
  }, [isDone]);
  const keptRoom = isDone || onAsk ? 0 : room;
  const isExpected = onAsk ? progress !== undefined : keptRoom > 0;

  return (
    <div
      ref={box}
      className="fixes"
      style={{ minHeight: keptRoom }}
      data-fixes={isDone ? fixes.length : "looking"}
      role="group"
      aria-label="Fixes"
      tabIndex={-1}
    >
      {fixes.map((fix, index) => (
        <FixView key={index} fix={fix} text={text} onApply={onApply} />
      ))}
      {cast && (
        <>
          <p data-cast>
            <strong>No small edit was found that compiles without a cast.</strong> If you are sure of the
            code, one cast would go here. It is a promise that the compiler cannot check, so it is left for
            you to write.
          </p>
          <FixView fix={cast} text={text} />
        </>
      )}
      {onAsk && !progress && (
        <p>
          <button
            className="link"
            onClick={() => {
              box.current?.focus();
              onAsk();
            }}
          >
            Look for a fix
          </button>
        </p>
      )}
      {(shortfall ?? (isExpected && fixes.length === 0 && !cast)) && (
        <p className="play-note" role={onAsk && "status"}>
          {shortfall ?? (isDone ? "No fix was found." : "Looking for a fix…")}
        </p>
      )}
    </div>
  );
}
