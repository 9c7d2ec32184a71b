import type { Verdict } from "../../judge/verdict";
import { plural } from "../../common/plural";
import type { IconName, Tone } from "../components/Icon";
import type { LiveVerdict } from "./use-verdict";

interface Summary {
  readonly tone: Tone;
  readonly icon: IconName;
  readonly title: string;
  readonly detail: string;
}

const CHECKING: Summary = {
  tone: "idle",
  icon: "clock",
  title: "Checking…",
  detail: "The compiler is reading your code.",
};

/** The verdict in a line. */
export function summaryOf({ shown, failure, isSlow }: LiveVerdict): Summary {
  if (failure === undefined) return shown && !isSlow ? summarise(shown) : CHECKING;
  return {
    tone: "bad",
    icon: "alert",
    title: "The compiler is not running",
    detail: `${failure} Your code is saved.`,
  };
}

function summarise({
  status,
  reasons,
  parses,
  diagnostics,
  hatches,
  goals,
  counterExamples,
  allowances,
}: Verdict): Summary {
  const allowed = allowances?.flatMap(({ places }) => places).length;
  if (status === "solved")
    return {
      tone: "good",
      icon: "check",
      title: "Solved",
      detail: allowed
        ? `Every goal is met, with ${plural(allowed, "allowed escape hatch", "allowed escape hatches")}.`
        : "An honest fix. Every goal is met.",
    };
  if (status === "limit")
    return { tone: "warn", icon: "clock", title: "The judge gave up", detail: reasons[0]?.message ?? "" };
  if (counterExamples)
    return {
      tone: "warn",
      icon: "alert",
      title: "Nearly",
      detail: "A case beyond the goals fails.",
    };
  if (diagnostics.length === 0 && hatches.length > 0) {
    return {
      tone: "warn",
      icon: "alert",
      title: "Silenced, not fixed",
      detail: "An escape hatch hides the problem.",
    };
  }
  const unmet = goals.filter(({ outcome }) => outcome.state !== "met").length;
  const parts = [
    diagnostics.length > 0 ? plural(diagnostics.length, parses ? "error" : "syntax error") : "It compiles",
    parses && unmet > 0 && `${plural(unmet, "goal")} to go`,
  ];
  return { tone: "bad", icon: "cross", title: "Not yet", detail: parts.filter(Boolean).join(" · ") };
}
