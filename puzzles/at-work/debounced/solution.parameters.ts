import { saveDraft } from "./library";

/** Calls `fn` once `ms` have passed without another call. */
export function debounce<F extends (...args: any[]) => void>(
  fn: F,
  ms: number,
): (...args: Parameters<F>) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args: Parameters<F>) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(...args), ms);
  };
}

export const saveSoon = debounce(saveDraft, 500);
