import type { NextStep, Verdict } from "../../judge/verdict";

/**
 * The one counter-example that the learner is shown. It stays pinned until it is met: through half-typed code, and even
 * if an earlier check starts to fail. Its result is about the present code only if `verdict` has counter-examples.
 */
export function pinnedExampleAfter(
  pinned: NextStep | undefined,
  { status, counterExamples }: Verdict,
): NextStep | undefined {
  if (!counterExamples) return status === "solved" ? undefined : pinned;
  return counterExamples.find(({ name }) => name === pinned?.name) ?? counterExamples[0];
}
