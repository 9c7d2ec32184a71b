/** Runs inside the sandbox, and only for checks that ask for property tests. */
import { checkProperty } from "../../checks/property";
import { sources } from "../../checks/sources";
import { GUEST } from "./protocol";

type Register = (name: string, test: () => unknown, goal?: number) => void;

// This script is bundled apart, so it must reach the one list of tests through the guest's own `runTest`.
const { runTest } = (Reflect.get(globalThis, GUEST) as { checks: { runTest: Register } }).checks;

export const some = Object.freeze(sources);

export function propertyTest(
  name: string,
  inputs: object,
  test: (values: object) => unknown,
  goal?: number,
): void {
  runTest(name, () => checkProperty(name, inputs, test), goal);
}
