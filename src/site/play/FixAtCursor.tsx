import { useEffect, useEffectEvent, type ReactNode } from "react";
import type { Fix, LooseFindings } from "../../explain/shapes";
import type { LooseCode } from "../../worker/code";
import { FixKey, type Offer } from "../fixes/FixKey";
import { errorAtCursor } from "./error-at-cursor";
import { ownErrors } from "./own-errors";
import type { Fixes } from "./use-fixes";

interface Props {
  readonly beforeCursor: string;
  readonly movedOn: AbortSignal;
  readonly code: LooseCode;
  readonly text: string;
  /** Those on exactly this text, once there are any. */
  readonly findings?: LooseFindings;
  /** Why there will be none. */
  readonly failure?: string;
  readonly fixes: Fixes;
  readonly onApply: (fix: Fix) => void;
  readonly onDone: () => void;
}

/** The playground's answer to Ctrl+. */
export function FixAtCursor({ beforeCursor, code, findings, failure, fixes, ...props }: Props): ReactNode {
  const errors = findings?.diagnostics.filter(({ place }) => place.file === code.fileName);
  const own = ownErrors(errors ?? []);
  const causeLine = errorAtCursor(errors ?? [], beforeCursor)?.explanation.goesWith;
  const error = errorAtCursor(own, beforeCursor) ?? own.find(({ place }) => place.line === causeLine);
  const ask = useEffectEvent(() => error && fixes.ask?.(error));
  useEffect(() => ask(), [error]);

  const offer = (): Offer | undefined => {
    if (!errors) return failure;
    if (!error) return "No error is marked on this line.";
    const found = fixes.of(error);
    if (!found?.isDone) return undefined;
    if (found.fixes.length > 0) return found.fixes;
    return found.shortfall ?? `No fix ${found.cast ? "without a cast " : ""}was found for this error.`;
  };
  return <FixKey {...props} offer={offer()} />;
}
