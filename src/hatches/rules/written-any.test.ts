import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { amongCollections } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { writtenAny } from "./written-any";

testRule(writtenAny, {
  within: amongCollections,
  valid: {
    "a mixin that says what it adds":
      "type Kind<V = object> = new (...args: any[]) => V; return <B extends Kind>(Base: B): B & Kind<{ tag: string }> => class extends Base { tag = 'new'; };",
    "a pattern given to `Extract` or `Exclude`":
      "type Calls<V> = Extract<V, (...args: any[]) => any>; type Single<V> = Exclude<V, any[]>; return (one: Calls<T> | Single<T>) => one;",
    "a pattern passed along by aliases":
      "type Keys<V, Kind> = { [K in keyof V]: V[K] extends Kind ? K : never }[keyof V]; type Only<V, Kind> = Pick<V, Keys<V, Kind>>; return (one: Only<T, (...args: any[]) => any>) => one;",
    "a pattern after `satisfies`":
      "return { half: (n: number) => n / 2 } satisfies Record<string, (...args: any[]) => unknown>;",
    "a mixin whose constraint makes anything":
      "return <B extends new (...args: any[]) => any>(Base: B) => class extends Base { tag = 'new'; };",
    "a table of which only the keys are read":
      "return <K extends string>(table: Record<K, any>): number => Object.keys(table).length;",
    "a value that is only printed": "const log = (value: any): string => `${value}`; return log(item);",
    "a constructor that is only tested against":
      "return (Kind: new (...args: any[]) => T): T[] => (other instanceof Kind ? [other] : []);",
    "a wildcard of which only the label is read":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } const labels = (all: Column<any>[]) => all.map(({ label }) => label); return (a: Column<T>, b: Column<Dog>) => labels([a, b]);",
    "a wildcard that is only kept":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } const seen = new Set<Column<any>>(); return (one: Column<T>): boolean => seen.add(one).has(one);",
    "a wildcard that is compared, beside another `any`":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } const same = (a: Column<any>, b: Column<T>): boolean => a === b; return (a: Column<Dog>, b: Column<T>): unknown => same(a, b) && JSON.parse('1');",
  },
  invalid: {
    "a wildcard promise, as a promise of `T`":
      "const open: Promise<any> = later; return new Promise<T>((resolve) => resolve(open));",
    "a wildcard that only takes, on the way to another type":
      "interface Sink<V> { put: (value: V) => void } return (one: Sink<Dog>): Sink<T> => { const open: Sink<any> = one; return open; };",
    "a wildcard that is given a value":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } return (one: Column<T>) => { const open: Column<any> = one; return open.show(other); };",
    "a wildcard that is given another":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } return (a: Column<T>, b: Column<Dog>) => { const all: Column<any>[] = [a, b]; all[0].copyFrom(all[1]); };",
    "two wildcards for one type parameter":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } const copy = <V>(to: Column<V>, from: Column<V>) => to.copyFrom(from); return (a: Column<T>, b: Column<Dog>) => { const all: Column<any>[] = [a, b]; copy(all[0], all[1]); };",
    "a wildcard on the way to another type":
      "interface Column<V> { label: string; show: (value: V) => string; copyFrom: (other: Column<V>) => void } return <A, B>(one: Column<A>): Column<B> => { const open: Column<any> = one; return open; };",
    "a constructor that takes anything":
      "type Kind<V> = new (...args: any[]) => V; return (Made: Kind<T>): T => new Made();",
    read: "const size = (value: any): number => value.length; return size(item);",
    returned: "return (value: any) => value;",
    "in a cast": "items.push(other as any);",
    "on the way to another cast": "items.push(other as any as T);",
    "a callback's parameter, called": "return (take: (value: any) => void) => take(other);",
    "an argument that an alias hands back":
      "type Or<A, B> = A extends B ? A : B; const loose: Or<1, any[]> = [other]; items = loose;",
  },
});

test.each([
  ["another that is read", "export const size = (value: any): number => value.length;", [2]],
  ["a leak from the standard library", "export const size = (): number => JSON.parse('1');", [2]],
  ["an export with another", "export const seen = new Map();", [2]],
  ["an error", "export const size: number = '';", []],
])("an `any` that nothing reads is not blamed for %s", async (_, fault, lines) => {
  const code = `export const count = (all: any[]): number => all.length;\n${fault}`;
  const { status, hatches } = await judge.judge(puzzleWith(""), code);
  expect(status).toBe("unsolved");
  expect(hatches.map(({ place }) => place.line)).toEqual(lines);
});
