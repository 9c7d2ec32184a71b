import { AssertionError } from "./assertion-error";
import type { Source } from ".";
import { seededRandom } from "./random";
import type { Sample } from "./samples";
import { show } from "./show";
import { drawerOf, sources } from "./sources";

const SMALL_RUNS = 95;
const LARGE_SCALES = [0.03, 0.06, 0.12, 0.3, 1];
/** How many plain values may be tried while a failure is cut down. It is a count, so every machine stops alike. */
const SHRINKING_WEIGHT = 60_000;

interface Failure {
  readonly sample: Sample<unknown>;
  readonly error: unknown;
}

/** Tries `test` on a hundred inputs that follow from `name`, and throws for the simplest one that fails. */
export async function checkProperty<T>(
  name: string,
  inputs: { readonly [K in keyof T]: Source<T[K]> },
  test: (values: T) => unknown,
): Promise<void> {
  const draw = drawerOf(sources.object(inputs));
  const random = seededRandom(name);
  const failureOf = async (sample: Sample<unknown>): Promise<Failure | undefined> => {
    try {
      await test(sample.make() as T);
      return undefined;
    } catch (error) {
      // The sandbox's own limits say nothing about the input.
      if (error instanceof Error && error.name === "InternalError") throw error;
      return { sample, error };
    }
  };

  for (let run = 0; run < SMALL_RUNS + LARGE_SCALES.length; run++) {
    const failure = await failureOf(draw(random, LARGE_SCALES[run - SMALL_RUNS] ?? 0));
    if (failure) throw described(await simplest(failure, failureOf));
  }
}

async function simplest(
  first: Failure,
  failureOf: (sample: Sample<unknown>) => Promise<Failure | undefined>,
): Promise<Failure> {
  let left = SHRINKING_WEIGHT;
  const next = async ({ sample }: Failure): Promise<Failure | undefined> => {
    for (const simpler of sample.simpler()) {
      left -= simpler.weight + 20;
      if (left < 0) break;
      const failure = await failureOf(simpler);
      if (failure) return failure;
    }
    return undefined;
  };
  let best = first;
  for (let better = await next(best); better; better = await next(best)) best = better;
  return best;
}

function described({ sample, error }: Failure): Error {
  const inputs = Object.entries(sample.make() as object).map(([key, value]) => `${key} = ${show(value)}`);
  const what = !(error instanceof Error)
    ? `Threw ${show(error)}.`
    : error.name === "AssertionError"
      ? error.message
      : String(error);
  const described = new AssertionError(`With ${inputs.join(", ")}:\n${what}`);
  // The judge blames a line by the stack.
  if (error instanceof Error) described.stack = error.stack;
  return described;
}
