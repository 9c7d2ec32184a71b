// One old line is left, and it is asked first. A list of `"open" | "shut"`
// fits `string[]`, and comes out as a list of any strings.
import { fetchForecast, fetchNotices, fetchTide, loadAll } from "./library";

/** What you hold once a loader has been called and waited for. */
export type Loaded<Loader> =
  Loader extends () => Promise<string[]> ? string[]
  : Loader extends () => infer Answer ? Settled<Answer>
  : never;

type Settled<Answer> =
  Answer extends Promise<infer Value> ? Value : Answer;

export async function harbourBoard(): Promise<string[]> {
  const { heading, forecast, notices, tide } = await loadAll({
    heading: () => "Today in the harbour",
    forecast: fetchForecast,
    notices: fetchNotices,
    tide: fetchTide,
  });

  return [
    heading.toUpperCase(),
    `Wind ${forecast.wind}, force ${forecast.force}`,
    `High water ${tide.time}, ${tide.metres.toFixed(1)} m`,
    ...notices,
  ];
}
