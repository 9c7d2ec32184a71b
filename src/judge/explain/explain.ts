import ts from "typescript";
import { excerpt, nodeAt } from "../syntax";
import type { Explanation } from "../verdict";
import type { Compilation } from "../workspace";
import { deepestOf, stepsOf } from "./chain";
import { mismatchAt } from "./mismatch";
import { plainSentence, withoutPaths } from "./plain";

const FAILED_CONSTRAINT = 2344;
const UNUSED_EXPECT_ERROR = 2578;

/** What a diagnostic means, from the compiler's view of this very code. */
export function explain(
  compilation: Compilation,
  { code, messageText, file, start, length }: ts.DiagnosticWithLocation,
): Explanation {
  const steps = stepsOf(code, messageText);
  const here = excerpt(file.text.slice(start, start + length));
  const top = steps[0]?.parts ?? [];

  if (code === FAILED_CONSTRAINT && top[3] === "true") {
    const mismatch = mismatchAt(compilation, nodeAt(file, start));
    return mismatch
      ? { steps, plain: "This type is not the one that the check wants.", mismatch }
      : {
          steps,
          plain: `The check needs \`${here.replaceAll("`", "ˋ")}\` to be \`true\`, and it is \`${top[1]}\`.`,
        };
  }
  if (code === UNUSED_EXPECT_ERROR)
    return { steps, plain: plainSentence(code, top, here), misuse: codeAfter(file, start + length) };

  const deepest = deepestOf(steps);
  return {
    steps,
    plain: plainSentence(code, top, here),
    cause: deepest && (causeSentence(deepest.code, deepest.parts, here) ?? asText(deepest.parts)),
  };
}

/** Deep in a chain, "not assignable" is about a part of a type, and no longer about the marked code. */
function causeSentence(code: number, parts: readonly string[], here: string): string | undefined {
  return code === 2322
    ? asText(["", parts[1] ?? "", " does not fit ", parts[3] ?? "", "."])
    : plainSentence(code, parts, here);
}

function asText(parts: readonly string[]): string {
  return parts
    .map((part, index) => (index % 2 === 1 ? `\`${withoutPaths(part).replaceAll("`", "ˋ")}\`` : part))
    .join("");
}

/** The line of code that a directive stands above. */
function codeAfter({ text }: ts.SourceFile, position: number): string {
  const lines = text
    .slice(position, position + 2_000)
    .split("\n")
    .slice(1);
  return excerpt(lines.find((line) => !/^\s*(\/\/|$)/.test(line)) ?? "", 140);
}
