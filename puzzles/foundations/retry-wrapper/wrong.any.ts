// Every task fits now, and so does every call. You can book "Oban" seats to
// the port of 2, or book with no arguments at all.
import { forecast, reserve } from "./library";

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<Result>(
  tries: number,
  task: (attempt: number, ...args: any[]) => Promise<Result>,
): (...args: any[]) => Promise<Result> {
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
