import { expect, test, vi } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { nodeHost } from "../../worker/node-host";
import { Judge } from "../judge";

const puzzle = puzzleWith(
  'import { same } from "./puzzle";\nconsole.log("checks");\ntypeTest("it compiles", () => void same(1));',
);
const SAME = "export const same = <T,>(value: T): T => value;\n";

test.each([
  ["at the top level", 'console.log("a", [same(1)]);', { output: ["a [1]"] }],
  ["after a promise", "void Promise.resolve(2).then(console.log);", { output: ["2"] }],
  ["in code that is never called", "export const loud = () => console.log(1);", { output: [] }],
  [
    "before an exception",
    'console.log(1);\nthrow new RangeError("far");',
    { output: ["1"], failure: { message: "RangeError: far", place: { file: "puzzle.ts", line: 3 } } },
  ],
  [
    "before an endless loop",
    "console.log(1);\nfor (;;);",
    { output: ["1"], failure: { message: expect.stringContaining("steps") } },
  ],
])("a log %s is shown as it happens, and leaves the verdict alone", async (_name, code, expected) => {
  expect(await judge.printed(puzzle, SAME + code)).toMatchObject(expected);
  expect(await judge.judge(puzzle, SAME + code)).toMatchObject({ status: "solved", output: [] });
});

test("code with a type error still prints", async () => {
  expect(await judge.printed(puzzle, `${SAME}const one: string = 1; console.log(one);`)).toEqual({
    output: ["1"],
  });
});

test("the sandbox is not loaded for code that cannot print", async () => {
  const loadWasm = vi.fn(nodeHost.loadWasm);
  const cold = new Judge({ ...nodeHost, loadWasm });
  for (const code of ["// console.log(1);", 'export const word = "console";', "console.log(1"])
    expect(await cold.printed(puzzle, SAME + code)).toBeUndefined();
  expect(loadWasm).not.toHaveBeenCalled();
});
