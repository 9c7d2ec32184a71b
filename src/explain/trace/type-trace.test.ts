import ts from "typescript";
import { expect, test } from "vitest";
import { readPackFolder } from "../../cli/disk";
import { puzzlesOf } from "../../pack/pack";
import { readPack } from "../../pack/read-pack";
import { judge } from "../../testing/judge";
import { compileAlone } from "../../testing/loose-code";
import { bundledPuzzles } from "../../testing/bundled-packs";
import { descendants } from "../../compiler/syntax";
import { traceType } from "./type-trace";

/** The steps for the alias `It`, indented. */
async function stepsFor(code) {
  const { steps } = traceType(await compileAlone(code), { file: "example.ts", offset: code.indexOf("It") });
  return Object.assign(
    steps.map(({ depth, text }) => " ".repeat(depth) + text),
    { steps },
  );
}

test("an alias, a distribution, a binding and a recursion, each at its source", async () => {
  const lines = await stepsFor(
    "type Inner<T> = T extends (infer E)[] ? Inner<E> : T;\ntype It = Inner<1[] | null>;",
  );
  expect([...lines]).toEqual([
    "Apply `Inner<1[] | null>`",
    " `T` is a union, so each of `null | 1[]` is tried by itself",
    "  Does `null` extend `(infer E)[]`? No, so `T`",
    "  Does `1[]` extend `(infer E)[]`? Yes, with `E` = `1`, so `Inner<E>`",
    "  Apply `Inner<1>`",
    "   Does `1` extend `(infer E)[]`? No, so `T`",
    "1 | null",
  ]);
  expect(lines.steps[3].place).toMatchObject({ line: 1, column: 41, endColumn: 49 });
});

test("a mapped type goes key by key, and what the compiler has cached is shown again", async () => {
  expect(
    [
      ...(await stepsFor(
        "type Is<T> = T extends 1 ? 'y' : 'n'; type It = { [K in 'a' | 'b']: Is<K extends 'c' ? 2 : 1> };",
      )),
    ].filter((line) => /Key|`1` extend/.test(line)),
  ).toEqual([
    "Key `a`",
    "  Does `1` extend `1`? Yes, so `'y'`",
    "Key `b`",
    "  Does `1` extend `1`? Yes, so `'y'`",
  ]);
});

test("a lookup and `keyof` are steps with their results, written out or inside an alias", async () => {
  const user = "interface User { id: 1; tags: 'a'[] } type Values<T> = T[keyof T];";
  const said = async (type) =>
    (await stepsFor(`${user} type It = ${type};`)).steps
      .slice(0, -1)
      .map(({ text, result }) => `${text}: ${result}`);
  expect(await said("User['tags'][number]")).toEqual([
    'Look up `"tags"` in `User`: "a"[]',
    'Look up `number` in `"a"[]`: "a"',
  ]);
  expect(await said("Values<{ id: 1 }>")).toEqual([
    "Apply `Values<{ id: 1; }>`: 1",
    'Take the keys of `{ id: 1; }`: "id"',
    'Look up `"id"` in `{ id: 1; }`: 1',
  ]);
  expect(await said("keyof User | keyof User")).toEqual(['Take the keys of `User`: "id" | "tags"']);
  expect(await said("Pick<User, 'id'>")).toEqual(['Apply `Pick<User, "id">`: { id: 1; }', "Key `id`: 1"]);
});

const STRINGS = "type Strings<T> = { [K in keyof T as T[K] extends string ? K : never]: T[K] };";

test.each(["Strings<{ a: 1; b: '' }>", "keyof Strings<{ a: 1; b: '' }>", "Strings<{ a: 1; b: '' }>['b']"])(
  "in %s, each key goes through the `as` clause once",
  async (type) => {
    const lines = await stepsFor(`${STRINGS} type It = ${type};`);
    expect(lines.filter((line) => /clause|Does|Key/.test(line))).toEqual([
      ' The `as` clause drops `"a"`',
      "  Does `1` extend `string`? No, so `never`",
      ' The `as` clause keeps `"b"`',
      '  Does `""` extend `string`? Yes, so `K`',
      " Key `b`",
    ]);
    expect(lines.steps[1].place).toMatchObject({ column: 38, endColumn: 69 });
  },
);

test("a key that is renamed says so, and keys that are worked out show how", async () => {
  expect([...(await stepsFor("type It = { [K in 'a' as `get${Uppercase<K>}`]: 1 };"))]).toEqual([
    'The `as` clause renames `"a"` to `"getA"`',
    "Key `getA`",
    "{ getA: 1; }",
  ]);
  expect(
    await stepsFor("type But<T, K> = { [P in Exclude<T, K>]: 1 }; type It = But<'a' | 'b', 'a'>;"),
  ).toContain('   Does `"a"` extend `"a"`? Yes, so `never`');
});

test("the spaces in a string, and the backticks of a template, are kept", async () => {
  const lines = await stepsFor(
    'type Trim<S> = S extends ` ${infer R}` ? Trim<R> : S; type It = Trim<"  a   b">;',
  );
  expect(lines[1]).toBe(
    ' Does `"  a   b"` extend `` ` ${infer R}` ``? Yes, with `R` = `" a   b"`, so `Trim<R>`',
  );
  expect(lines.at(-1)).toBe('"a   b"');
});

test.each([
  "type Inf<T> = T extends unknown ? Inf<[T]> : never;",
  "type Inf<T> = T extends string ? never : [...Inf<{ a: T }>];",
  "type Inf<T> = T extends 0 ? never : Inf<T extends unknown ? [T] : never>;",
])("%s gives its first steps, and says that the compiler gave up", async (alias) => {
  const lines = await stepsFor(`${alias} type It = Inf<1>;`);
  expect(lines.length).toBeGreaterThan(150);
  expect(lines.length).toBeLessThanOrEqual(302);
  expect(lines.at(-2)).toContain("The compiler gives up");
});

test("what repeats in a library's type is folded, and the reader's own is not", async () => {
  const letters = [..."abcdefghijklmnopq"].map((letter) => `'${letter}'`).join(" | ");
  const folded = await stepsFor(`type It = Exclude<${letters}, 'a'>;`);
  expect(folded.filter((line) => line.includes("Does"))).toHaveLength(6);
  expect(folded.at(-2)).toMatch(/^ {2}The same steps are taken for `"g"`, .*`"n"` and 3 more$/);
  const own = await stepsFor(`type But<T, U> = T extends U ? never : T; type It = But<${letters}, 'a'>;`);
  expect(own.filter((line) => line.includes("Does"))).toHaveLength(17);
  expect(await stepsFor("type It = Awaited<Promise<1>> | Awaited<Promise<2>>;")).toContain(
    "Apply `Awaited<Promise<2>>`, in the same way as before",
  );
});

test.each([
  ["function f<Row>() { type It = Exclude<Row, null>; }", "Deferred: it waits for `Row`"],
  ["function f<Row>() { type It = keyof Row; }", "Deferred: it waits for `Row`"],
  ["type It = Exclude<never, 1>;", "a union of nothing"],
  ["type Grow<T extends 1[]> = T extends never ? 0 : Grow<[...T, 1]>; type It = Grow<[]>;", "cut short"],
])("%s says: %s", async (code, words) => {
  expect((await stepsFor(code)).join("\n")).toContain(words);
});

/** `COVARY_PACK` names another pack's folder to try, such as an imported one. */
test("the last step is what a hover says, for the types of every solution and its checks", async () => {
  const { COVARY_PACK } = process.env;
  const puzzles = COVARY_PACK ? puzzlesOf(readPack(readPackFolder(COVARY_PACK))) : bundledPuzzles;
  let compared = 0;
  for (const puzzle of puzzles) {
    for (const [index, { code }] of puzzle.solutions.entries()) {
      const compilation = (await judge.workspace(puzzle)).compile(puzzle, code);
      for (const file of index === 0 ? [compilation.subject, compilation.checks] : [compilation.subject]) {
        const named = descendants(file).filter(
          (node) =>
            ts.isTypeAliasDeclaration(node) ||
            (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && file === compilation.checks),
        );
        for (const { name } of named.filter((node) => node.name.text !== "_").slice(0, 3)) {
          const hover = ts.displayPartsToString(
            compilation.service.getQuickInfoAtPosition(file.fileName, name.getStart()).displayParts,
          );
          const { steps } = traceType(compilation, { file: file.fileName.slice(1), offset: name.getStart() });
          const last = steps.at(-1).text;
          expect
            .soft(hover.replace(/\s+/g, " ").slice(-last.length - 2), `${puzzle.id}: ${name.text}`)
            .toMatch(new RegExp(`^[=:] ${last.replace(/\W/g, "\\$&")}$`));
          compared++;
        }
      }
    }
  }
  expect(compared).toBeGreaterThan(puzzles.length / 2);
  console.log(`${compared} types compared with their hovers.`);
});

test("a key that an intersection rules out shows why it is dropped", async () => {
  const lines = await stepsFor(
    "type Get<T> = { [K in keyof T as T[K] extends Function ? never : `get${Capitalize<K & string>}`]: T[K] }; type It = Get<{ 0: boolean }>;",
  );
  expect(lines.map((line) => line.trim()).filter((line) => /clause|No value|template/.test(line))).toEqual([
    "The `as` clause drops `0`",
    "No value is `0` and `string` at once",
    "A template with `never` in it makes no string",
  ]);
});
