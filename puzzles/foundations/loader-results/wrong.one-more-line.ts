// That mends today's board, and the next new loader will be `unknown` in
// its turn. Each line names a type only to repeat it: let the compiler fill
// that name in.
import { fetchForecast, fetchNotices, fetchTide, loadAll } from "./library";
import type { Forecast, Tide } from "./library";

/** What you hold once a loader has been called and waited for. */
export type Loaded<Loader> =
  Loader extends () => Promise<Forecast> ? Forecast
  : Loader extends () => Promise<string[]> ? string[]
  : Loader extends () => string ? string
  : Loader extends () => Promise<Tide> ? Tide
  : unknown;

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
