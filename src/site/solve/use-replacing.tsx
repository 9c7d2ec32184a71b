import { lazy, useState, type ReactNode } from "react";
import { Deferred } from "../shell/Deferred";
import { replacement, type Draft } from "./draft";

const Confirm = lazy(async () => ({ default: (await import("../shell/Dialog")).Confirm }));

/** Puts other text in the editor. Only one earlier draft is kept, so it asks before that one would be lost. */
export function useReplacing(
  draft: Draft,
  starter: string,
  onReplaced: () => void,
): [replace: (text: string) => void, question: ReactNode] {
  const [asking, setAsking] = useState<string>();
  const { record } = draft;
  const apply = (text: string): void => {
    draft.update(replacement(record, text, starter));
    onReplaced();
  };
  const replace = (text: string): void => {
    const kept = [undefined, starter, text, record.answer, record.draft ?? record.replaced];
    if (kept.includes(record.replaced)) apply(text);
    else setAsking(text);
  };
  const question = asking !== undefined && (
    <Deferred what="the question">
      <Confirm
        title="Give up the other draft?"
        action="Give it up"
        onClose={() => setAsking(undefined)}
        onConfirm={() => apply(asking)}
      >
        Your present code will be kept, in place of the earlier code that is now under “Other draft”.
      </Confirm>
    </Deferred>
  );
  return [replace, question];
}
