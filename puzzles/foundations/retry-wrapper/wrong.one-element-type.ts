// `Arg[]` means any number of arguments, all of one type. A booking takes a
// string, then a number, then perhaps an object. The type parameter has to
// stand for the whole list.
import { forecast, reserve } from "./library";

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<Arg, Result>(
  tries: number,
  task: (attempt: number, ...args: Arg[]) => Promise<Result>,
): (...args: Arg[]) => Promise<Result> {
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
