// The types are right, but `tries` is no longer heard. A caller who asks
// for one try gets four.
import { forecast, reserve } from "./library";

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<Args extends unknown[], Result>(
  tries: number,
  task: (attempt: number, ...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  return async (...args) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await task(attempt, ...args);
      } catch (error) {
        if (attempt >= 4) throw error;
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
