import type { ReactNode } from "react";
import { describeProblem, InputError, messageOf } from "../../common/problem";

import { Inline } from "./Text";
import "./problems.css";

const MAX_SHOWN = 100;

export function linesOf(error: unknown): string[] {
  return error instanceof InputError ? error.problems.map(describeProblem) : [messageOf(error)];
}

export function Problems({
  lines,
  tone = "bad",
}: {
  readonly lines: readonly string[];
  readonly tone?: "bad" | "warn";
}): ReactNode {
  if (lines.length === 0) return null;
  return (
    <ul className="problems" data-tone={tone}>
      {lines.slice(0, MAX_SHOWN).map((line, index) => (
        <Item key={index} text={line} />
      ))}
      {lines.length > MAX_SHOWN && <li>and {lines.length - MAX_SHOWN} more</li>}
    </ul>
  );
}

/** What follows the first line is a diff or the compiler's own words, whose layout matters. */
function Item({ text }: { readonly text: string }): ReactNode {
  const [first = "", ...rest] = text.split("\n");
  return (
    <li>
      <Inline text={first} />
      {rest.length > 0 && <pre translate="no">{rest.join("\n")}</pre>}
    </li>
  );
}
