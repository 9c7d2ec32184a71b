// The result is honest now, but the parameters are lost. `saveSoon` accepts
// any arguments at all, and hands them to `saveDraft`.
import { saveDraft } from "./library";

/** Calls `fn` once `ms` have passed without another call. */
export function debounce<F extends (...args: any[]) => void>(
  fn: F,
  ms: number,
): (...args: any[]) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(...args), ms);
  };
}

export const saveSoon = debounce(saveDraft, 500);
