// The last line is right, but the old ones are asked first. A forecast with
// gusts in it fits `Forecast`, and comes out without them. The last line
// can do the whole job.
import { fetchForecast, fetchNotices, fetchTide, loadAll } from "./library";
import type { Forecast } from "./library";

/** What you hold once a loader has been called and waited for. */
export type Loaded<Loader> =
  Loader extends () => Promise<Forecast> ? Forecast
  : Loader extends () => Promise<string[]> ? string[]
  : Loader extends () => string ? string
  : Loader extends () => infer Answer ? Awaited<Answer>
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
