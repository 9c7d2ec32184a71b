import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import type { TypeTrace } from "../../explain/trace/shapes";
import type { Place } from "../../compiler/shapes";
import { Icon } from "../components/Icon";
import { Inline } from "../components/Text";

interface Props {
  readonly trace: TypeTrace;
  readonly onHighlight: (places: readonly Place[]) => void;
}

/** Deeper than this, a recursion would leave no room for its words. */
const MAX_INDENT = 8;

/** The steps as a tree that folds, with buttons to walk it. Walking passes over what is folded. */
export function Steps({ trace: { steps }, onHighlight }: Props): ReactNode {
  const [at, setAt] = useState(0);
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());
  const list = useRef<HTMLOListElement>(null);

  const shown: number[] = [];
  let hiddenBelow = Infinity;
  for (const [index, { depth }] of steps.entries()) {
    if (depth > hiddenBelow) continue;
    hiddenBelow = folded.has(index) ? depth : Infinity;
    shown.push(index);
  }
  const [before, after] = [shown.findLast((index) => index < at), shown.find((index) => index > at)];
  const fold = (index: number): void => {
    setFolded(new Set(folded.has(index) ? [...folded].filter((each) => each !== index) : [...folded, index]));
    setAt(index);
  };

  const place = steps[at]?.place;
  useEffect(() => onHighlight(place ? [place] : []), [place, onHighlight]);
  useEffect(() => {
    if (at > 0) list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [at]);

  return (
    <>
      <div className="step-buttons">
        <button className="button" aria-disabled={before === undefined} onClick={() => setAt(before ?? at)}>
          <Icon name="left" /> Back
        </button>
        <button className="button" aria-disabled={after === undefined} onClick={() => setAt(after ?? at)}>
          Forward <Icon name="right" />
        </button>
        <span role="status">{`Step ${at + 1} of ${steps.length}`}</span>
      </div>
      <ol className="type-steps" ref={list}>
        {shown.map((index) => {
          const { kind, text, depth = 0, result } = steps[index] ?? {};
          return (
            <li
              key={index}
              data-step={kind}
              style={{ "--depth": Math.min(depth, MAX_INDENT) } as CSSProperties}
            >
              {(steps[index + 1]?.depth ?? 0) > depth && (
                <button
                  className="step-fold"
                  aria-label={`Parts of step ${index + 1}`}
                  aria-expanded={!folded.has(index)}
                  onClick={() => fold(index)}
                >
                  <Icon name="right" />
                </button>
              )}
              <button aria-current={index === at ? "step" : undefined} onClick={() => setAt(index)}>
                {kind === "result" ? (
                  <>
                    Result: <code translate="no">{text}</code>
                  </>
                ) : (
                  <Inline text={text ?? ""} />
                )}
                {result !== undefined && (
                  <span className="step-result">
                    gives <code translate="no">{result}</code>
                  </span>
                )}
              </button>
            </li>
          );
        })}
      </ol>
    </>
  );
}
