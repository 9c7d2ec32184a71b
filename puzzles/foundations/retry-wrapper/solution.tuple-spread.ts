import { forecast, reserve } from "./library";

/** Each try is told its number, so that a task can switch servers. */
export function withRetry<Args extends unknown[], Result>(
  tries: number,
  task: (...call: [attempt: number, ...rest: Args]) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  async function from(attempt: number, args: Args): Promise<Result> {
    const call: [number, ...Args] = [attempt, ...args];
    try {
      return await task(...call);
    } catch (error) {
      if (attempt >= tries) throw error;
      return from(attempt + 1, args);
    }
  }
  return (...args) => from(1, args);
}

const getForecast = withRetry(3, forecast);
const book = withRetry(3, reserve);

export async function planCrossing(port: string): Promise<string> {
  const { windKnots } = await getForecast(port);
  if (windKnots > 35) return "No sailings today";
  return book(port, 2, { bicycles: true });
}
