/** The build bundles a trimmed compiler, and this process has the whole one. Their answers must be the same. */
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { packageText } from "../cli/packages/for-pack";
import { candidateFixes } from "../explain/fixes/candidates";
import { judge, puzzleWith } from "../testing/judge";
import { bundledPuzzles } from "../testing/bundled-packs";
import { JudgeClient } from "./client";
import { compileLoose, optionsForLoose } from "./loose-code";
import { nodeHost } from "./node-host";
import { OPERATIONS } from "./operations";
import { spawnNode } from "./spawn-node";

const trimmed = new JudgeClient(spawnNode(pathToFileURL("dist/cli/node-worker.js")), { packageText });
afterAll(() => trimmed.close());

async function expectSame(operation, puzzle, text, ...args) {
  const context = { judge, workspace: await judge.workspace(puzzle), code: puzzle, text };
  const whole = await OPERATIONS[operation](context, ...args);
  expect(await trimmed.ask(operation, puzzle, text, args), text).toEqual(whole);
  return whole;
}

// The fixture answers are compared in `src/judge/built-judge.test.ts`.
test("on every bundled starter, and none is blamed for an `any` that only follows from its errors", async () => {
  for (const puzzle of bundledPuzzles) {
    const { hatches } = await expectSame("judge", puzzle, puzzle.starter);
    if (!/\bany\b/.test(puzzle.starter))
      expect(
        hatches.filter(({ kind }) => kind === "any"),
        puzzle.id,
      ).toEqual([]);
    await expectSame("typeGraph", puzzle, puzzle.starter);
  }
});

const SYNTAX = `
enum Size { Small = 1 }
namespace Shop { export const open = true; }
const mark = (...parts: unknown[]): void => void parts;
@mark class Till { static count = 0; #open = true; accessor total = Size.Small ** 2; static { Till.count ||= 1; } }
async function* sales() { for await (const each of [Shop?.open]) yield { ...{ each } }; }
export const result = async () => [new Till().total, (await sales().next()).value];`;

test.each([{}, { target: "es2015" }, { experimentalDecorators: true }, { isolatedModules: true }])(
  "on code that has to be compiled down, with the options %j",
  async (compilerOptions) => {
    const checks = `import { result } from "./puzzle";
      runTest("runs", async () => assertEqual(await result(), [1, { each: true }]));`;
    expect((await expectSame("judge", puzzleWith(checks, { compilerOptions }), SYNTAX)).status).toBe(
      "solved",
    );
  },
);

test("on the editor's questions, and hover keeps its documentation", async () => {
  const puzzle = puzzleWith("");
  (await judge.workspace(puzzle)).host.replaceLibs(await nodeHost.documentedLibs());
  const text =
    'class Sizes extends Array<"a"> { \n}\nnew Sizes().includes("a", 0);\nimport { } from "covary/checks";';
  for (let offset = 0; offset < text.length; offset += 3) {
    const cursor = { file: "puzzle.ts", offset };
    await expectSame("hover", puzzle, text, cursor);
    await expectSame("signatureHelp", puzzle, text, cursor);
    const [first] = await expectSame("completions", puzzle, text, cursor);
    if (first) await expectSame("completionDetail", puzzle, text, cursor, first.name);
  }
  const hover = await expectSame("hover", puzzle, text, {
    file: "puzzle.ts",
    offset: text.indexOf("includes"),
  });
  expect(hover.documentation).toContain("whether an array includes");
});

test.each([
  "const box = { colour: 1 }; box.color;",
  "class Till { total = 0; read() { return total; } }",
  "class Till {} Till();",
  "declare function ready(): boolean; if (ready) {}",
  "async function size() { const text = Promise.resolve(''); return text.length; }",
  "const size: () => Promise<number> = () => 1;",
  "function wait(done: Promise<void>) { await done; }",
  "async function one(): number { return 1; }",
  "type Flags<K extends string> = { [key: K]: boolean };",
  "type Key = 'a' | 'b'; type Flags = { [Key]: boolean };",
  "interface Box { size: 1 } type Size = Box.size;",
  "interface Runs {} class Job extends Runs {}",

  "new Promise((resolve) => resolve());",
  "const one: () => number = () => { 1; };",
  "const most = limit;",
])("on TypeScript's own fixes for %s", async (text) => {
  const code = { fileName: "example.ts", compilerOptions: {}, library: "export const limit = 1;" };
  const workspace = await judge.workspace({ compilerOptions: optionsForLoose(code) });
  const [error] = (await trimmed.ask("explainCode", code, text, [])).diagnostics;
  const diagnostic = { ...error, explanation: { steps: [] } };
  const whole = candidateFixes(compileLoose(workspace.host, code, text), diagnostic);
  let step;
  do step = await trimmed.ask("candidateFixes", code, text, [diagnostic]);
  while (step.state === "loading");
  expect(step).toEqual({ state: "done", value: whole });
  expect(whole.map(({ kind }) => kind)).toContain("slip");
});
