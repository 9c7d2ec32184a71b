// That is a line for every loader that you have seen, and the next one will
// need another. A pattern with a hole in it fits them all.
import { fetchForecast, fetchNotices, fetchTide, loadAll } from "./library";
import type { Forecast, Tide } from "./library";

/** What you hold once a loader has been called and waited for. */
export type Loaded<Loader> =
  Loader extends () => Promise<Gale> ? Gale
  : Loader extends () => Promise<Forecast> ? Forecast
  : Loader extends () => Promise<Tide> ? Tide
  : Loader extends () => Promise<Gate[]> ? Gate[]
  : Loader extends () => Promise<string[]> ? string[]
  : Loader extends () => Gate ? Gate
  : Loader extends () => string ? string
  : Loader extends () => number[] ? number[]
  : Loader extends () => Ferry | Promise<Ferry> ? Ferry
  : Loader extends () => Promise<Ferry[] | null> ? Ferry[] | null
  : Ferry | null;

type Gate = "open" | "shut";
type Gale = Forecast & { gusts: number };
type Ferry = { bound: string; minutesLate: number };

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
