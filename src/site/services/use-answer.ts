import { useEffect, useEffectEvent, useState } from "react";
import { messageOf } from "../../common/problem";
import type { ArgumentsOf, CodeOf, Operation, ResultOf } from "../../worker/protocol";
import { client } from "./client";

export interface Answer<Value> {
  /** The last answer, which stays while the next is worked out so that nothing flickers. */
  readonly value?: Value;
  /** Whether it is about exactly what was asked last. */
  readonly isCurrent: boolean;
  readonly failure?: string;
}

/** Keeps an answer from the judge's worker following the text. Without `args`, nothing is asked. */
export function useAnswer<O extends Operation>(
  operation: O,
  code: CodeOf<O>,
  text: string,
  args: ArgumentsOf<O> | undefined,
  pauseMs = 0,
): Answer<ResultOf<O>> {
  const question = JSON.stringify(args);
  const [last, setLast] = useState<{ asked?: readonly unknown[]; value?: ResultOf<O>; failure?: string }>({});
  const ask = useEffectEvent(
    (signal: AbortSignal) => args && client.ask(operation, code, text, args, signal),
  );

  useEffect(() => {
    const withdrawal = new AbortController();
    const asked = [code, text, question];
    const timer = setTimeout(() => {
      ask(withdrawal.signal)?.then(
        (value) => withdrawal.signal.aborted || setLast({ asked, value }),
        (error: unknown) => withdrawal.signal.aborted || setLast({ asked, failure: messageOf(error) }),
      );
    }, pauseMs);
    return () => {
      clearTimeout(timer);
      withdrawal.abort();
    };
  }, [code, text, question, pauseMs]);

  const isCurrent = [code, text, question].every((part, index) => part === last.asked?.[index]);
  return { value: last.value, failure: isCurrent ? last.failure : undefined, isCurrent };
}
