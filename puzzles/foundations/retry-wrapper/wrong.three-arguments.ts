// Three is enough for `reserve`, but now every caller must pass three, even
// for a forecast. And the next task may want four.
import { forecast, reserve } from "./library";

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<A, B, C, Result>(
  tries: number,
  task: (attempt: number, a: A, b: B, c: C) => Promise<Result>,
): (a: A, b: B, c: C) => Promise<Result> {
  return async (a, b, c) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await task(attempt, a, b, c);
      } catch (error) {
        if (attempt >= tries) throw error;
      }
    }
  };
}

const getForecast = withRetry(3, forecast);
const book = withRetry(3, reserve);

export async function planCrossing(port: string): Promise<string> {
  const { windKnots } = await getForecast(port);
  if (windKnots > 35) return "No sailings today";
  return book(port, 2, { bicycles: true });
}
