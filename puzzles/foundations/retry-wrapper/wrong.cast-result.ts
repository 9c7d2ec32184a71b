// A wrapper that is generic in the whole function usually ends in a cast like
// this. You can do without it: give the arguments and the result a type
// parameter each, and the compiler can follow both. See [when a cast is
// right](#/.concept/assertions).
import { forecast, reserve } from "./library";

type Task = (attempt: number, ...args: never[]) => Promise<unknown>;

type Retried<F> = F extends (attempt: number, ...args: infer A) => infer R
  ? (...args: A) => R
  : never;

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<F extends Task>(tries: number, task: F) {
  return (async (...args: never[]) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await task(attempt, ...args);
      } catch (error) {
        if (attempt >= tries) throw error;
      }
    }
  }) as unknown as Retried<F>;
}

const getForecast = withRetry(3, forecast);
const book = withRetry(3, reserve);

export async function planCrossing(port: string): Promise<string> {
  const { windKnots } = await getForecast(port);
  if (windKnots > 35) return "No sailings today";
  return book(port, 2, { bicycles: true });
}
