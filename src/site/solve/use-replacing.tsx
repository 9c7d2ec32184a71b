import { useState, type ReactNode } from "react";
import { Confirm } from "../shell/Dialog";
import { replacement, type Draft } from "./draft";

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
    <Confirm
      title="Give up the other draft?"
      action="Give it up"
      onClose={() => setAsking(undefined)}
      onConfirm={() => apply(asking)}
    >
      Your present code will be kept, in place of the earlier code that is now under “Other draft”.
    </Confirm>
  );
  return [replace, question];
}
