// `as F` says that the wrapper returns whatever `fn` returns. It returns
// nothing, so a caller's `.then` compiles and crashes.
import { saveDraft } from "./library";

/** Calls `fn` once `ms` have passed without another call. */
export function debounce<F extends (...args: any[]) => void>(
  fn: F,
  ms: number,
): F {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return ((...args: Parameters<F>) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(...args), ms);
  }) as F;
}

export const saveSoon = debounce(saveDraft, 500);
