/** Runs inside the sandbox, before the puzzle: sets up `console`, time and the checks, then locks the doors. */
import { assert, assertEqual, assertThrows, editTest, runTest, shadowTest, usesTest } from "../../checks";
import { testsOf } from "../../checks/registry";
import { show } from "../../checks/show";
import { adjustBuiltIns } from "./built-ins";
import { makeConsole } from "./console";
import { adjustDate } from "./date";
import { freezeBuiltIns } from "./freeze";
import { GUEST, HOST, LOADING, UNCAUGHT, UNHANDLED, type Host } from "./protocol";
import { adjustPromise, takeRejections, watch } from "./rejections";
import { beginTest, fireNext, timerGlobals, type OnUncaught } from "./timers";

const host = Reflect.get(globalThis, HOST) as Host;
Reflect.deleteProperty(globalThis, HOST);

/** What each assertion outside a test threw, if anything, when the checks were loaded. */
const settled = new Map<number, readonly unknown[]>();

async function report(goal: number, work: () => unknown): Promise<void> {
  try {
    await work();
    host.finish(goal);
  } catch (error) {
    fail(goal, error);
  }
}

/** What is not an `Error` has no stack of its own. */
function fail(goal: number, error: unknown, origin?: Error): void {
  const stack = origin?.stack ?? "";
  if (error instanceof Error)
    host.finish(goal, String(error.name), String(error.message), error.stack + stack);
  else host.finish(goal, "", show(error), stack);
}

const onUncaught: OnUncaught = (error, origin) => fail(UNCAUGHT, error, origin);

async function runGoal(goal: number): Promise<void> {
  const thrown = settled.get(goal);
  if (thrown?.length) throw thrown[0];
  const tests = testsOf(goal);
  assert(thrown ?? tests.length > 0, "This test was never reached.");
  for (const test of tests) {
    beginTest();
    await test();
  }
}

Object.assign(globalThis, {
  console: makeConsole(host),
  [GUEST]: {
    // Only a test that the judge has given a number is registered, and a `typeTest` gets one only to show a crash.
    checks: { typeTest: runTest, runTest, usesTest, shadowTest, editTest, assert, assertEqual, assertThrows },
    watch,
    // A failure is final, so an attempt that finds this function cannot declare its own success.
    settle: (goal: number, thrown: readonly unknown[] = []): void => {
      if (!settled.get(goal)?.length) settled.set(goal, thrown);
    },
  },
});
Object.defineProperty(globalThis, GUEST, { enumerable: false });
adjustBuiltIns();
adjustDate();
adjustPromise();
freezeBuiltIns();
// These are left open, since a puzzle may bring its own.
Object.assign(globalThis, timerGlobals(onUncaught));

/** The judge alone holds these: they are the script's value, and no global leads to them. */
export const load = (loading: unknown): Promise<void> => report(LOADING, () => loading);
export const run = (goal: number): Promise<void> => report(goal, () => runGoal(goal));
export const tick = (): string | undefined => fireNext(onUncaught);
export const reportRejections = (): void => takeRejections((error, origin) => fail(UNHANDLED, error, origin));
export { listenForRejections } from "./rejections";
export { startClockAt } from "./date";
export { reseed } from "./built-ins";
