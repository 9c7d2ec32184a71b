// `Args` does stand for the whole list, but only a list of the types that
// today's tasks take. `withRetry` never looks at an argument, so it can let
// in anything.
import { forecast, reserve } from "./library";

type Known = string | number | boolean | undefined | { bicycles: boolean };

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<Args extends Known[], Result>(
  tries: number,
  task: (attempt: number, ...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  return async (...args) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await task(attempt, ...args);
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
