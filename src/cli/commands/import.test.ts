import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { puzzlesOf } from "../../pack/pack";
import { readPack } from "../../pack/read-pack";
import { covary, scratch } from "../../testing/cli";
import { readPackFolder } from "../disk";

function imported(files) {
  const out = `${scratch()}/pack`;
  const result = covary("import", scratch(Object.entries(files)), "--out", out);
  expect(result).toMatchObject({ status: 0 });
  return { out, stdout: result.stdout, pack: readPack(readPackFolder(out)) };
}

test("a type-challenges checkout keeps its text, credit, licence and its own stricter Equal", () => {
  const { out, stdout, pack } = imported({
    LICENSE: "Terms of the collection",
    "questions/00007-hard-blend/info.yml":
      "title: Blend\ndifficulty: hard\ntags: object, 4.1\nauthor: { github: example-org }\ntsconfig: { noUncheckedIndexedAccess: true }",
    "questions/00007-hard-blend/README.md":
      "<!--info-header-start--><img src=x><!--info-header-end-->\n\nBlend two types.\n\n### Hint\n\nMap them.",
    "questions/00007-hard-blend/template.ts": "type Blend<A, B> = any",
    "questions/00007-hard-blend/test-cases.ts":
      "import type { Equal, Expect } from '@type-challenges/utils'\ntype cases = [Expect<Equal<Blend<{ a: Node }, { b: 2 }>, { a: Node; b: 2 }>>]",
    "questions/00008-easy-lost/template.ts": "",
  });
  expect(stdout).toContain("Not converted (1):\n  00008-easy-lost/info.yml: is missing.");
  expect(readFileSync(`${out}/LICENSE`, "utf8")).toBe("Terms of the collection");
  expect(puzzlesOf(pack)).toMatchObject([
    {
      title: "Blend",
      difficulty: "hard",
      concepts: ["object", "4.1"],
      errors: [2344],
      source: "From type-challenges, by @example-org",
      prose: { story: "Blend two types.\n\n**Hint**\n\nMap them." },
      compilerOptions: { lib: ["esnext", "dom"], noUncheckedIndexedAccess: true },
    },
  ]);

  const attempts = Object.entries({
    "a.ts": "type Blend<A, B> = A & B",
    "b.ts": "declare const x: any\ntype Blend<A, B> = { [K in keyof (A & B)]: (A & B)[K] }",
  });
  const folder = scratch(attempts);
  const checked = covary(
    "check",
    `${out}/00007-hard-blend`,
    ...attempts.map(([name]) => `${folder}/${name}`),
    "--json",
  );
  expect(
    checked.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).status),
  ).toEqual(["unsolved", "solved"]);
});

test("a TypeHero checkout keeps the solutions that pass, and lists the rest", () => {
  const challenge = (folder, solution, metadata, starter = "type Answer = unknown;") => ({
    [`challenges/${folder}/metadata.json`]: JSON.stringify({
      label: folder,
      difficulty: "beginner",
      ...metadata,
    }),
    [`challenges/${folder}/prompt.md`]: "Make it one.",
    [`challenges/${folder}/user.ts`]: starter,
    [`challenges/${folder}/tests.ts`]:
      'import { Expect, Equal } from "type-testing";\nconst one = 1;\ntype t = Expect<Equal<Answer, 1>>;',
    [`challenges/${folder}/solutions/1.ts`]: solution,
  });
  const { out, stdout, pack } = imported({
    ...challenge("after", "type Answer = typeof one;", { prerequisites: ["before"] }),
    ...challenge("before", "type Answer = 2;"),
    ...challenge("done", "", {}, "type Answer = 1;"),
    ...challenge("aot/2023/1", "\n", { difficulty: "event" }),
  });
  expect(puzzlesOf(pack).map(({ id, solutions }) => [id, solutions.length])).toEqual([
    ["before", 0],
    ["after", 1],
    ["aot-2023-1", 0],
  ]);
  expect(stdout).toMatch(
    /done: its starter already passes[^]*aot\/2023\/1\/solutions\/1.ts: is empty[^]*before\/solutions\/1.ts: does not pass/,
  );
  expect(covary("verify", out).status).toBe(0);
});

test("a folder that is neither is refused", () => {
  expect(covary("import", scratch(), "--out", scratch())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is not a checkout"),
  });
});
