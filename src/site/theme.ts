import { Store } from "../progress/store";

const KEY = "covary/theme";
const system = matchMedia("(prefers-color-scheme: dark)");

let chosen: string | null = null;
try {
  chosen = localStorage.getItem(KEY);
} catch {
  // With storage blocked, the system's theme applies.
}

/** Follows the system until the learner chooses. */
export const isDark = new Store(false);

function apply(): void {
  isDark.set(chosen ? chosen === "dark" : system.matches);
  document.documentElement.dataset.theme = isDark.get() ? "dark" : "light";
}

export function toggleTheme(): void {
  chosen = isDark.get() ? "light" : "dark";
  apply();
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // The choice then lasts for this visit only.
  }
}

system.addEventListener("change", apply);
apply();
