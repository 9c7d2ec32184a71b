import { useEffect, useEffectEvent, useState } from "react";
import type { PuzzleCode } from "../../pack/pack";
import { messageOf } from "../../common/problem";
import type { ArgumentsOf, Operation, ResultOf } from "../../worker/protocol";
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
  puzzle: PuzzleCode,
  text: string,
  args: ArgumentsOf<O> | undefined,
  pauseMs = 0,
): Answer<ResultOf<O>> {
  const question = JSON.stringify(args);
  const [last, setLast] = useState<{ asked?: readonly unknown[]; value?: ResultOf<O>; failure?: string }>({});
  const ask = useEffectEvent(
    (signal: AbortSignal) => args && client.ask(operation, puzzle, text, args, signal),
  );

  useEffect(() => {
    const withdrawal = new AbortController();
    const asked = [puzzle, text, question];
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
  }, [puzzle, text, question, pauseMs]);

  const isCurrent = [puzzle, text, question].every((part, index) => part === last.asked?.[index]);
  return { value: last.value, failure: isCurrent ? last.failure : undefined, isCurrent };
}
