import { testRule } from "../../testing/rule-tables";
import { overload } from "./overload";

testRule(overload, {
  valid: {
    "in an interface": "export interface Parse { (text: string): number; (n: number): string }",
  },
  invalid: {
    "on a function":
      "export function same<T>(one: unknown): T;\nexport function same(one: unknown) { return one; }",
    "on a constructor": "export class Box { constructor(n: number); constructor(n: unknown) { void n; } }",
  },
});
