import { expect, test } from "vitest";
import { javaBlocks, mismatch } from "./java-blocks";

const error = "Example.java:2:5: compiler.err.prob.found.req";

test.each([
  ["compiles", "", "", undefined],
  ["fails", "// error", error, undefined],
  ["warns", "// warning", "Example.java:2:5: compiler.warn.prob.found.req", undefined],
  ["", "", "", "the fence must say"],
  ["compiles", "", error, 'is marked "compiles", but it fails'],
  ["fails", "// error", "", 'is marked "fails", but it compiles'],
  ["fails", "\n// error", error, "javac objects to lines [2], but the comments say [3]"],
])("java %s with %j, when javac says %j", (mark, comment, output, problem) => {
  const [block] = javaBlocks("puzzle.md", `\`\`\`java ${mark}\nclass A {\n} ${comment}\n\`\`\``);
  expect(mismatch(block, output)).toEqual(problem && expect.stringContaining(problem));
});
