import { amongAnimals } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { assertion } from "./assertion";

testRule(assertion, {
  within: amongAnimals,
  valid: {
    "to a wider type": "return dog as Animal;",
    "of overloads, to a signature that one of them has":
      "return Object.keys as <O extends object>(o: O) => string[];",
    "to overloads that the function fits":
      "return (<V>(v: V) => [v]) as { <V>(v: V): V[]; (v: string, n: number): string[] };",
    "`as const`": "return [1] as const;",
    "`!` on what is there": "return dog!.name;",
  },
  invalid: {
    "to a narrower type": "return other as T;",
    "of overloads, to a generic signature": "return Object.keys as <O extends object>(o: O) => (keyof O)[];",
    "of generic overloads, to a plain signature": "return Object.freeze as (value: unknown) => T;",
    "to generic overloads":
      "return (<V>(v: V) => v) as { <V>(v: V): V; <V, W>(v: V, change: (v: V) => W): W };",
    "of an object whose method has overloads":
      "return Object as { keys<O extends object>(o: O): (keyof O)[] };",
    "`!` on what may be missing": "return items.at(0)!;",
    "`!` on a field": "return class { value!: T; };",
  },
});
