// This throws the promise away instead of opening it. A loader that gives
// `null` at once or a ferry later is now said to give only `null`.
import { fetchForecast, fetchNotices, fetchTide, loadAll } from "./library";

/** What you hold once a loader has been called and waited for. */
export type Loaded<Loader> =
  Loader extends () => Promise<infer Value> ? Value
  : Loader extends () => infer Answer ? Exclude<Answer, Promise<unknown>>
  : never;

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
