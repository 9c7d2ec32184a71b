import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

const BOUNDS = [
  "T extends object",
  "T extends Record<string, unknown>",
  "T extends Record<string, any>",
  "T extends {}",
];

const SIGNATURES = {
  keys: (bound) => `<${bound}>(object: T): (keyof T)[]`,
  entries: (bound) => `<${bound}>(object: T): [keyof T, T[keyof T]][]`,
  pick: (bound) => `<${bound}, K extends keyof T>(object: T, keys: readonly K[]): Pick<T, K>`,
  omit: (bound) => `<${bound}, K extends keyof T>(object: T, keys: readonly K[]): Omit<T, K>`,
  mapValues: (bound, key = "keyof T") =>
    `<${bound}, U>(object: T, change: (value: T[${key}]) => U): { [K in keyof T]: U }`,
  mapRecord: () => "<K extends string, V, U>(object: Record<K, V>, change: (value: V) => U): Record<K, U>",
};

const BODIES = {
  keys: [
    "return Object.keys(object) as (keyof T)[];",
    "return Object.keys(object) as Array<keyof T & string>;",
    "return Object.entries(object).map(([key]) => key as keyof T);",
  ],
  entries: ["return Object.entries(object) as [keyof T, T[keyof T]][];"],
  pick: [
    "return Object.fromEntries(keys.map((key) => [key, object[key]])) as Pick<T, K>;",
    "const wanted = new Set<PropertyKey>(keys); return Object.fromEntries(Object.entries(object).filter(([key]) => wanted.has(key))) as Pick<T, K>;",
    "const pairs = Object.entries(object).filter(([key]) => keys.some((each) => each === key)); return Object.fromEntries(pairs) as Pick<T, K>;",
    "const result = {} as Pick<T, K>; for (const key of keys) result[key] = object[key]; return result;",
    "const result: Partial<Pick<T, K>> = {}; keys.forEach((key) => { result[key] = object[key]; }); return result as Pick<T, K>;",
    "return keys.reduce((result, key) => ({ ...result, [key]: object[key] }), {} as Pick<T, K>);",
    "return keys.reduce((result, key) => { result[key] = object[key]; return result; }, {} as Pick<T, K>);",
    "return Object.assign({}, ...keys.map((key) => ({ [key]: object[key] }))) as Pick<T, K>;",
  ],
  omit: [
    "const dropped = new Set<PropertyKey>(keys); return Object.fromEntries(Object.entries(object).filter(([key]) => !dropped.has(key))) as Omit<T, K>;",
    "return Object.fromEntries(Object.entries(object).filter(([key]) => !(keys as readonly PropertyKey[]).includes(key))) as Omit<T, K>;",
    "const copy: Partial<T> = { ...object }; for (const key of keys) delete copy[key]; return copy as Omit<T, K>;",
    "const result: Record<string, unknown> = {}; for (const [key, value] of Object.entries(object)) if (!keys.some((each) => each === key)) result[key] = value; return result as Omit<T, K>;",
    "const result: Record<string, any> = {}; for (const [key, value] of Object.entries(object)) if (!keys.some((each) => each === key)) result[key] = value; return result as Omit<T, K>;",
  ],
  mapValues: [
    "const result = {} as { [K in keyof T]: U }; for (const key in object) result[key] = change(object[key]); return result;",
  ],
  mapRecord: [
    "return Object.fromEntries(Object.entries<V>(object).map(([key, value]) => [key, change(value)])) as Record<K, U>;",
    "const result = {} as Record<K, U>; for (const key in object) result[key] = change(object[key]); return result;",
  ],
};

/** These compile only where `Object.entries` gives the values as `any`. */
const OVER_ENTRIES = [
  "return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)])) as { [K in keyof T]: U };",
  "const pairs = Object.entries(object).map(([key, value]) => [key, change(value)] as const); return Object.fromEntries(pairs) as { [K in keyof T]: U };",
  "const pairs = Object.entries(object).map(([key, value]) => [key, change(value)]); return Object.fromEntries(pairs) as { [K in keyof T]: U };",
  "const result: Record<string, U> = {}; for (const [key, value] of Object.entries(object)) result[key] = change(value); return result as { [K in keyof T]: U };",
  "return Object.entries(object).reduce((result, [key, value]) => ({ ...result, [key]: change(value) }), {} as { [K in keyof T]: U });",
  "return Object.fromEntries(Object.entries(object).map((pair) => [pair[0], change(pair[1])])) as Record<keyof T, U>;",
];

const cases = new Set([
  ...Object.entries(BODIES).flatMap(([name, bodies]) =>
    BOUNDS.flatMap((bound) => bodies.map((body) => `${SIGNATURES[name](bound)} { ${body} }`)),
  ),
  ...[BOUNDS[0], BOUNDS[2]].flatMap((bound) =>
    OVER_ENTRIES.map((body) => `${SIGNATURES.mapValues(bound)} { ${body} }`),
  ),
  ...["keyof T & string", "Extract<keyof T, string>"].flatMap((key) =>
    OVER_ENTRIES.map((body) => `${SIGNATURES.mapValues(BOUNDS[0], key)} { ${body} }`),
  ),
]);

test.each([...cases])("one cast is enough for %s", async (rest) => {
  const puzzle = puzzleWith("", { allow: [{ hatch: "assertion", in: "f", times: 1 }] });
  const code = `export function f${rest}`;
  const { reasons, allowances } = await judge.judge(puzzle, code);
  expect(reasons.map(({ message }) => message)).toEqual([]);
  // Under some bounds a plain assignment would do, and then nothing is spent.
  const { hatches } = await judge.judge(puzzleWith(""), code);
  expect(allowances[0].places).toHaveLength(Math.min(hatches.length, 1));
});
