import type { Verdict } from "../../judge/verdict";

/** Set by `?embed`, before the `#` or after the route. */
export const isEmbedded = [location.search, location.hash.split("?")[1]].some((query) =>
  new URLSearchParams(query).has("embed"),
);

/** Tells the page around the frame. Any site may embed a puzzle, so the message holds none of the learner's code. */
export function postVerdict(pack: string, puzzle: string, { status, goals }: Verdict): void {
  if (!isEmbedded || parent === window) return;
  const summary = goals.map(({ name, outcome }) => ({ name, met: outcome.state === "met" }));
  parent.postMessage({ type: "covary:verdict", version: 1, pack, puzzle, status, goals: summary }, "*");
}
