import { expect, test } from "vitest";
import { covary, scratch } from "../../testing/cli";

const CODE = `declare function pick<T>(a: T, b: T): T;
pick(1, "x");
type Text = Extract<"a" | 1, string>;
//   ^?
`;

test("it explains errors, calls and queries, readably and as JSON", async () => {
  const file = `${scratch(new Map([["code.ts", Buffer.from(CODE)]]))}/code.ts`;
  const { status, stdout } = await covary("explain", file, "--json");
  const { diagnostics, calls, queries } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(diagnostics).toMatchObject([
    { code: 2345, line: 2, column: 9, why: expect.stringContaining("one `T`") },
  ]);
  expect(calls).toMatchObject([
    { line: 2, column: 1, typeArguments: [{ name: "T", type: "1", from: "argument" }] },
  ]);
  expect(queries).toMatchObject([{ line: 4, type: '"a"' }]);
  expect(queries[0].steps.at(-1).text).toBe('"a"');
  expect((await covary("explain", file)).stdout).toContain('lost: "x", from `"x"`');
});

test("a missing file is named", async () => {
  expect(await covary("explain", "nowhere.ts")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nowhere.ts"),
  });
});
