import { describe, expect, onTestFinished, test, vi } from "vitest";
import { judge, puzzleWith } from "../testing/judge";
import { RUN_STEPS } from "./limits";

const puzzle = puzzleWith(
  'import { work } from "./puzzle";\nrunTest("it works", async () => assertEqual(await work(), 1));',
  { allow: ["any", "ambient", "assertion"] },
);
const run = (body, top = "") =>
  judge.judge(puzzle, `export async function work(): Promise<unknown> {\n${body}\n}\n${top}`);

describe("a limit fails the goal, says which, and leaves the next attempt unharmed", () => {
  test.each([
    ["an endless loop", "for (;;);", "15 million steps"],
    ["an endless loop that catches", "for (;;) try { for (;;); } catch {}", "15 million steps"],
    ["an endless promise chain", "for (;;) await null;", "15 million steps"],
    [
      "an endless chain left behind",
      "const again = (): unknown => Promise.resolve().then(() => void again()); again(); return 1;",
      "15 million steps",
    ],
    ["a runaway regular expression", 'return /(a+)+b/.test("a".repeat(60));', "15 million steps"],
    [
      "recursion",
      "const down = (n: number): number => down(n + 1) + 1; return down(0);",
      "too much recursion",
    ],
    [
      "recursion through a built-in",
      "const down = (): unknown => [1].map(down); return down();",
      "too much recursion",
    ],
    ["recursion in JSON", 'return JSON.parse("[".repeat(1e6));', "too much recursion"],
    ["hoarding buffers", "const all = []; for (;;) all.push(new Uint8Array(1e6));", "memory limit of 64 MB"],
    ["one huge buffer", "return new Uint8Array(1e8);", "memory limit of 64 MB"],
    ["a doubling string", 'let text = "x"; for (;;) text += text;', "memory limit of 64 MB"],
    [
      "hoarding small objects",
      "const ballast = new Uint8Array(6e7); let all: unknown = ballast; for (;;) all = { all };",
      "memory limit of 64 MB",
    ],
    ["a promise that never settles", "return new Promise(() => {});", "never settles"],
  ])("%s", async (_name, body, message) => {
    expect(await run(body)).toMatchObject({
      status: "unsolved",
      reasons: [{ kind: "run", goal: "it works", message: expect.stringContaining(message) }],
    });
    expect((await run("return 1;")).status).toBe("solved");
  });

  test.each([
    ["const again = (): unknown => Promise.resolve().then(() => void again()); again();", 8],
    ["void (async () => { for (;;) await null; })();", 8],
    // This loop has only one place at which to stop.
    ["void (async () => { await null; for (;;); })();", 1],
  ])("wherever the count runs out in %s", async (body, tries) => {
    for (let extra = 0; extra < tries; extra++) {
      const nearlyAll = `for (let n = 0; n < ${RUN_STEPS / 2 - 50_000 + extra * 1_237}; n++);`;
      expect((await run(`${nearlyAll} ${body} return 1;`)).reasons[0]?.message).toContain("15 million steps");
    }
  });

  test("an endless loop while the file loads", async () => {
    expect((await run("return 1;", "for (;;);")).reasons[0].message).toContain("15 million steps");
  });

  test("honest work fits: 32 MB, and recursion 500 calls deep", async () => {
    const body =
      "const down = (n: number): number => (n ? down(n - 1) : 1); return new Uint8Array(32e6).length && down(500);";
    expect((await run(body)).reasons).toEqual([]);
  });
});

test("a verdict does not depend on the clock, or on chance", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 5_000));
  onTestFinished(() => clock.mockRestore());
  const body =
    "let sum = 0; for (let n = 0; n < 2e6; n++) sum += n; console.log(Math.random()); return Math.sign(sum);";
  const [first, second] = [await run(body), await run(body)];
  expect([first.status, first.output]).toEqual(["solved", second.output]);
});

test.each([
  [
    "a decorator",
    "const one = (_method: () => number, _context: unknown) => () => 1; class A { @one get() { return 2; } } return new A().get();",
  ],
  ["accessor", "class A { accessor n = 0; } const a = new A(); a.n++; return a.n;"],
  ["using", "let n = 0; { using _ = { [Symbol.dispose]: () => void n++ }; } return n;"],
  [
    "await using",
    "let n = 0; { await using _ = { [Symbol.asyncDispose]: async () => void n++ }; } return n;",
  ],
])("%s runs under the target esnext", async (_name, body) => {
  const modern = { ...puzzle, compilerOptions: { target: "ESNext", lib: ["esnext"] } };
  expect((await judge.judge(modern, `export async function work() { ${body} }`)).reasons).toEqual([]);
});

test.each([
  ["throw new Error();", "Threw Error, with no message."],
  ['Object.defineProperty(Object, "is", { value: () => true });', "Built-in objects are frozen"],
])("%s is explained", async (body, message) => {
  expect((await run(`${body} return 1;`)).reasons.at(-1).message).toContain(message);
});

test("a missing Intl is put down to the sandbox", async () => {
  const { reasons } = await run("return new Intl.Collator().compare('a', 'b');");
  expect(reasons[0].message).toContain("Intl is missing from the sandbox");
});

test("a failure gives the goal, the message and the line in the learner's file", async () => {
  const verdict = await run("type Gone = 1;\ninterface AlsoGone {}\n\nthrow new RangeError('too far');");
  expect(verdict.reasons).toMatchObject([
    { goal: "it works", message: "it works: RangeError: too far", file: "puzzle.ts", line: 5 },
  ]);
});

test("logging is shown, and capped", async () => {
  const { output } = await run(
    'console.log("n", { a: [1] }, new Map([[1, "x"]])); for (let n = 0; n < 500; n++) console.log("x".repeat(900)); return 1;',
  );
  expect(output[0]).toBe('n { a: [1] } Map {1 => "x"}');
  expect(output).toHaveLength(101);
  expect(output[1]).toHaveLength(501);
  expect(output.at(-1)).toContain("stops after 100 lines");
});

describe("isolation", () => {
  const doors = [
    "fetch",
    "XMLHttpRequest",
    "WebSocket",
    "importScripts",
    "postMessage",
    "localStorage",
    "indexedDB",
    "caches",
    "document",
    "window",
    "self",
    "navigator",
    "process",
    "require",
    "std",
    "os",
    "WebAssembly",
    "__host",
  ];

  test("no global leads to storage, the network, the DOM or the file system", async () => {
    const { output } = await run(`const outer = console.log.constructor("return globalThis")();
      console.log(${JSON.stringify([...doors, "Map"])}.filter((name) => name in globalThis || name in outer)); return 1;`);
    expect(output).toEqual(['["Map"]']);
  });

  test("no module but the puzzle's own can be imported", async () => {
    expect(
      (await run('const name: string = "node:fs"; await import(name); return 1;')).reasons[0].message,
    ).toContain('no module "node:fs"');
  });

  test("an attempt leaves nothing for the next", async () => {
    const body = "const scope = globalThis as any; return (scope.visits = (scope.visits ?? 0) + 1);";
    expect([(await run(body)).status, (await run(body)).status]).toEqual(["solved", "solved"]);
  });

  test("built-ins cannot be rigged, but what inherits from them works as usual", async () => {
    expect((await run("Object.is = () => true; return 2;")).reasons[0].message).toContain(
      "Built-in objects are frozen",
    );
    const honest = `class Oops extends Error { constructor() { super(); this.name = "Oops"; this.message = "m"; } }
      const counts: Record<string, number> = {}; for (const word of ["constructor", "toString"]) counts[word] = 1;
      return String(new Oops()) === "Oops: m" && counts["constructor"];`;
    expect((await run(honest)).reasons).toEqual([]);
  });
});

test("JavaScript that has passed is not run again, and one that has failed is placed anew", async () => {
  const phasesFor = async (type, top = "") => {
    const phases = [];
    const code = `${top}export function work(): ${type} { console.log("once"); return 1; }`;
    const { status, output } = await judge.judge(puzzle, code, (phase) => phases.push(phase));
    return [status, output, phases.includes("running")];
  };
  expect(await phasesFor("number")).toEqual(["solved", ["once"], true]);
  expect(await phasesFor("unknown", "// A remark.\n")).toEqual(["solved", ["once"], false]);

  const lines = [];
  for (const top of ["", "type Spare = 1;\n"])
    lines.push(
      (await judge.judge(puzzle, `${top}export const work = () => { throw new Error("no"); };`)).reasons[0]
        .line,
    );
  expect(lines).toEqual([1, 2]);
});
