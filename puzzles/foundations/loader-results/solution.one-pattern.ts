import { fetchForecast, fetchNotices, fetchTide, loadAll } from "./library";

/** What you hold once a loader has been called and waited for. */
export type Loaded<Loader> =
  Loader extends () => Promise<infer Value> | infer Value ? Value : never;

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
