import { expect, test } from "vitest";
import { compileAlone } from "../../testing/loose-code";
import { genericCalls } from "./calls";

const callsIn = async (code) => genericCalls(await compileAlone(code), "example.ts");

test.each([
  ["declare function f<T>(a: T[]): T; f([1]);", "T = number, argument"],
  ["declare function f<T>(): T[]; const all: string[] = f();", "T = string, context"],
  ["declare function f<T = Date>(): T; f();", "T = Date, default"],
  ["declare function f<T extends string>(): T; f();", "T = string, constraint"],
  ["declare function f<T extends string>(a: T): T; f(1);", "T = string, constraint"],
  ["declare function f<T>(): T; f();", "T = unknown, nothing"],
  ["declare function f<T, U = 1>(a: T, b: U): T; f<string>('', 1);", "T = string, written; U = 1, default"],
  ["class Box<T> { constructor(a: T) {} } new Box('');", "T = string, argument"],
  ["[1].map((n) => [n]);", "U = number[], argument"],
  ["declare function f<T>(take: (a: T) => void): T; f((a: Date) => {});", "T = Date, argument"],
  ["declare function f<A>(a: A[]): A; declare function f<B>(b: B): B; f({});", "B = {}, argument"],
  [
    "declare function f<T>(make: (n: number) => T, b: string): T; f((n) => [n], '', 1);",
    "T = unknown, nothing",
  ],
])("%s", async (code, expected) => {
  const [{ typeArguments }] = await callsIn(code);
  expect(typeArguments.map(({ name, type, from }) => `${name} = ${type}, ${from}`).join("; ")).toBe(expected);
});

test("a failing call shows both candidates, each at its argument", async () => {
  const [call] = await callsIn('declare function pick<T>(a: T, b: T): T;\npick(1, "x");');
  expect(call.isRefused).toBe(true);
  expect(call.typeArguments[0].candidates).toMatchObject([
    { argument: "1", fate: "won", place: { line: 2, column: 6 } },
    { argument: '"x"', fate: "lost", place: { line: 2, column: 9 } },
  ]);
});
