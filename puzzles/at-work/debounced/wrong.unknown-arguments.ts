// This asks for a function that can cope with any arguments whatever, and
// `saveDraft` needs strings. Something has to remember which parameters `fn`
// has.
import { saveDraft } from "./library";

/** Calls `fn` once `ms` have passed without another call. */
export function debounce(
  fn: (...args: unknown[]) => void,
  ms: number,
): (...args: unknown[]) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(...args), ms);
  };
}

export const saveSoon = debounce(saveDraft, 500);
