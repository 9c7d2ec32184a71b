import { useEffectEvent, useLayoutEffect, useMemo, useState } from "react";

import { afterPaint } from "../../editor/after-paint";
import type { NextStep, Status, Verdict } from "../../judge/verdict";
import type { PuzzleCode } from "../../pack/pack";

import { useLasting, useStore } from "../components/hooks";
import { client } from "../services/client";
import { Judging } from "./judging";

export interface LiveVerdict {
  /** `checking` until the worker has judged exactly the text given. */
  readonly status: Status | "checking";
  /** The verdict on exactly that text, if one is known: a starter's comes with the puzzle. */
  readonly current?: Verdict;
  /** What to show: while a check is under way the last verdict stays, so that nothing flickers. */
  readonly shown?: Verdict;
  /** Whether the check has gone on long enough to say so. */
  readonly isSlow: boolean;
  readonly untouched?: Verdict;
  /** The counter-example that the learner is working on, as it last failed. */
  readonly pinnedExample?: NextStep;
  readonly failure?: string;
  readonly retry: () => void;
}

/** Most checks end sooner than this, and saying "Checking" for each would only flicker. */
const NOTICEABLE_MS = 250;

/** The first request downloads the compiler, which must not hold up the story. */
let compilersTurn: Promise<void> | undefined;

export function useVerdict(
  puzzle: PuzzleCode,
  prejudged: Verdict | undefined,
  text: string,
  onVerdict?: (verdict: Verdict, text: string) => void,
): LiveVerdict {
  const judging = useMemo(() => new Judging(client, puzzle, prejudged), [puzzle, prejudged]);
  const { judged, untouched, pinnedExample, failure } = useStore(judging);
  const [tries, setTries] = useState(0);
  const report = useEffectEvent((verdict: Verdict, judgedText: string) => onVerdict?.(verdict, judgedText));

  // Before paint, so that the worker checks while the browser draws the keystroke.
  useLayoutEffect(() => {
    const withdrawal = new AbortController();
    void (compilersTurn ??= afterPaint())
      .then(() => judging.follow(text, withdrawal.signal))
      .then((verdict) => verdict && report(verdict, text));
    return () => withdrawal.abort();
  }, [judging, text, tries]);

  const live = judged?.text === text ? judged.verdict : undefined;
  const current = live ?? (text === puzzle.starter ? untouched : undefined);
  const isSlow = useLasting(current === undefined, NOTICEABLE_MS);
  return {
    status: live?.status ?? "checking",
    current,
    shown: current ?? judged?.verdict ?? untouched,
    isSlow,
    untouched,
    pinnedExample,
    failure,
    retry: () => setTries(tries + 1),
  };
}
