import { Store } from "../../common/store";
import { readSetting, saveSetting } from "../storage/settings";

/** Percentages of the workbench. One that is missing is left to the style sheet. */
export type PaneSizes = Readonly<Partial<Record<"story" | "verdict" | "verdictHeight", number>>>;

export const SMALLEST = 15;
/** The two side panes must leave room for the code between them. */
export const LARGEST: Required<PaneSizes> = { story: 42, verdict: 42, verdictHeight: 70 };

const VERSION = 1;

function saved(): PaneSizes {
  try {
    const { version, ...sizes } = JSON.parse(readSetting("panes") ?? "{}") as Record<string, number>;
    return version === VERSION
      ? Object.fromEntries(
          Object.entries(sizes).filter(
            ([pane, size]) => size >= SMALLEST && size <= LARGEST[pane as keyof PaneSizes],
          ),
        )
      : {};
  } catch {
    return {};
  }
}

export const paneSizes = new Store(saved());

export function resizePane(pane: keyof PaneSizes, size: number | undefined): void {
  paneSizes.set({
    ...paneSizes.get(),
    [pane]: size === undefined ? size : Math.min(LARGEST[pane], Math.max(SMALLEST, size)),
  });
  saveSetting("panes", JSON.stringify({ version: VERSION, ...paneSizes.get() }));
}
