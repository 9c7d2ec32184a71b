import { expect, test } from "vitest";
import { compilerErrors } from "../../compiler/compilation";
import { compileAlone } from "../../testing/loose-code";
import { describeDiagnostic } from "../describe";

const PETS = "class Pet { name = '' } class Dog extends Pet { bark() {} }\n";

async function misfitIn(code) {
  const compilation = await compileAlone(PETS + code);
  return describeDiagnostic(compilation, compilerErrors(compilation).all[0]).explanation.misfit;
}

const given = (found, wanted) => `declare const found: ${found};\nconst wanted: ${wanted} = found;`;

test.each([
  [given("string", "number"), [], "number", "string"],
  [
    given("{ a: 1; b: { tags: string[] } }", "{ a: 1; b: { tags: number[] } }"),
    ["`b`", "`tags`", "each element"],
    "number",
    "string",
  ],
  [given("[1, string]", "[1, number]"), ["`[1]`"], "number", "string"],
  [given("() => Promise<1>", "() => Promise<2>"), ["the result", "inside `Promise`"], "2", "1"],
  [given("{ [key: string]: 1 }", "{ [key: string]: 2 }"), ["the value at any key"], "2", "1"],
  [given("string | null", "string"), ["one case of `string | null`"], "string", "null"],
  [given("1 | 2", "never"), [], "never", "1 | 2"],
  [given("{ k: 'b'; v: 1 }", "{ k: 'a' } | { k: 'b'; v: 2 }"), ["the closest case", "`v`"], "2", "1"],
  [given("{ a: 1 }", "{ a: 1; b: 2; c?: 3 }"), [], "{ b: 2; … }", "{ a: 1; }"],
  ["const o: { a: 1 } = { a: 1, b: 2 };", [], "{ a: 1; }", "{ b: number; … }"],
  [
    "const o: { size?: 'small' | 'medium' | 'large'; onPick?: (size: string, index: number) => void } = { b: 2 };",
    [],
    "{ size, onPick }",
    "{ b: number; }",
  ],
  // The way through the standard library is folded.
  [
    given("Set<{ id: string }>", "Iterable<{ id: number }>"),
    ["`T` of `Iterable`", "`id`"],
    "number",
    "string",
  ],
  [given("Map<string, 1>", "ReadonlyMap<string, string>"), ["`V` of `ReadonlyMap`"], "string", "1"],
  // A constraint is opened only to find a member in it.
  ["function f<T extends { n: 1 }>(a: T): { n: 2 } { return a; }", ["`T`'s constraint", "`n`"], "2", "1"],
  ["function f<T extends number>(a: T): string { return a; }", [], "string", "T"],
  [
    "function f<R, K extends keyof R>(a: Pick<R, K>): Partial<R> { return a; }",
    [],
    "Partial<R>",
    "Pick<R, K>",
  ],
  ["type Id<T extends { id: number }> = T; type X = Id<{ id: string }>;", ["`id`"], "number", "string"],
  ["interface Bag { [key: string]: 1[]; all: 2[] }", ["each element"], "1", "2"],
  [given("string", "{ length(): number }"), ["`length`"], "() => number", "number"],
  ["class Cat extends Pet { name = 1 }", [], "string", "number"],
  ["interface Box<in T> { item: T }", ["`item`"], "NarrowerT", "WiderT"],
])("%j parts at %j", async (code, path, wanted, found) => {
  expect(await misfitIn(code)).toMatchObject({ path, wanted, found });
});

test.each([
  [given("(dog: Dog) => void", "(pet: Pet) => void"), ["parameter `dog`"], "A parameter turns"],
  [
    `interface Vet<T> { see: (pet: T) => void }\n${given("Vet<Dog>", "Vet<Pet>")}`,
    ["inside `Vet`"],
    "`Vet` turns",
  ],
])("after a turn, each side keeps its own type: %j", async (code, path, words) => {
  expect(await misfitIn(code)).toMatchObject({
    path,
    wanted: "Pet",
    found: "Dog",
    notes: [expect.stringContaining(words), "The wanted type lacks `bark`."],
  });
});

test("an input is shown beside the whole union that it must take", async () => {
  expect(await misfitIn(given("(x: string) => void", "(x: string | number) => void"))).toMatchObject({
    path: ["parameter `x`"],
    wanted: "string | number",
    found: "string",
    notes: [expect.stringContaining("A parameter turns"), "It does not take `number`."],
  });
});

test.each([
  ['"3"', "`(id: number)`"],
  ["{ id: 3 }", "`(o: { id: string })`"],
])("the overload that is closest to %s is named", async (argument, named) => {
  const overloads = "declare function load(id: number): 1; declare function load(o: { id: string }): 2;";
  expect((await misfitIn(`${overloads} load(${argument});`)).lead).toContain(named);
});

test("an object where a list is wanted is not refused for one of its properties", async () => {
  expect(await misfitIn("const all: string | unknown[] = { wood: 1 };")).toMatchObject({
    lead: expect.stringContaining("does not fit"),
    notes: [],
  });
});

test("two turns cancel out", async () => {
  expect(
    await misfitIn(given("(go: (a: Pet) => void) => void", "(go: (a: Dog) => void) => void")),
  ).toMatchObject({
    wanted: "Dog",
    found: "Pet",
    notes: [expect.stringContaining("twice"), "The found type lacks `bark`."],
  });
});

test("two types of one name are told apart by their lines", async () => {
  const { notes } = await misfitIn("class Box<T> { all: T[] = [];\nadd<T>(one: T) { this.all.push(one); } }");
  expect(notes).toEqual([
    expect.stringMatching(/wanted one is declared on line 2, and the found one on line 3/),
  ]);
});

test.each([2, 3, 6])("of %i overloads, the closest is shown with its one bad property", async (count) => {
  const others = Array.from(
    { length: count - 1 },
    (_each, at) => `declare function get(o: { url: string; need${at}: 1 }): 1;`,
  );
  const code = ["declare function get(o: { url: string; retry: { times: number } }): 1;", ...others].join(
    "\n",
  );
  expect(await misfitIn(`${code}\nconst retry = { times: "3" };\nget({ url: "/", retry });`)).toMatchObject({
    lead: expect.stringContaining(`Of the ${count}`),
    path: ["`retry`", "`times`"],
    wanted: "number",
    found: "string",
  });
});

test.each(["declare const o: { tag: 'b'; size: string }; put(o);", "put({ tag: 'b', size: '1' });"])(
  "the overload with the same tag is the closest: %j",
  async (call) => {
    const overloads = ["a", "b", "c"].map(
      (tag) => `declare function put(o: { tag: "${tag}"; size: number }): 1;`,
    );
    expect(await misfitIn(overloads.join("\n") + call)).toMatchObject({ path: ["`size`"], wanted: "number" });
  },
);

test("an overload that takes the other arguments is closer than one that does not", async () => {
  expect(await misfitIn("[1].reduce((all, n) => [...all, n], []);")).toMatchObject({
    wanted: "never",
    found: "number",
  });
});
