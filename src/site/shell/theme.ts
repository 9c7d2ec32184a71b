import { Store } from "../../common/store";
import { readSetting, saveSetting } from "../storage/settings";

const system = matchMedia("(prefers-color-scheme: dark)");

let chosen = readSetting("theme");

/** Follows the system until the learner chooses. */
export const isDark = new Store(false);

function apply(): void {
  isDark.set(chosen ? chosen === "dark" : system.matches);
  document.documentElement.dataset.theme = isDark.get() ? "dark" : "light";
}

export function toggleTheme(): void {
  chosen = isDark.get() ? "light" : "dark";
  apply();
  saveSetting("theme", chosen);
}

system.addEventListener("change", apply);
apply();
