/**
 * A test races its page, and one machine nearly always shows the same order. With `COVARY_JITTER` set, the
 * host's answers and the test's own steps are held back at random, which brings out the other orders.
 */
import { setTimeout } from "node:timers/promises";

const LONGEST_MS = 700;
const STEPS = ["goto", "reload", "goBack", "evaluate", "dispatchEvent", "close"];

export const isJittery = Boolean(process.env.COVARY_JITTER);

/** Often no time at all, so that each side also gets to run ahead. */
export function pause() {
  return Math.random() < 0.4 ? Promise.resolve() : setTimeout(Math.random() * LONGEST_MS);
}

export function pauseBeforeSteps(page) {
  for (const name of STEPS) {
    const step = page[name].bind(page);
    page[name] = (...args) => pause().then(() => step(...args));
  }
}
