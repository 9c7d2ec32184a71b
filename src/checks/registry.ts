const tests = new Map<number, (() => unknown)[]>();

/** The judge adds `goal` to each `runTest` call in `checks.ts`; one call in a loop registers many tests. */
export function register(_name: string, fn: () => unknown, goal?: number): void {
  if (goal !== undefined) tests.set(goal, [...testsOf(goal), fn]);
}

export function testsOf(goal: number): readonly (() => unknown)[] {
  return tests.get(goal) ?? [];
}
