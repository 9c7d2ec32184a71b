// The type still offers a result, and there never is one. A caller's `?.then`
// would compile, and silently do nothing. Say `void`.
import { saveDraft } from "./library";

/** Calls `fn` once `ms` have passed without another call. */
export function debounce<F extends (...args: any[]) => void>(
  fn: F,
  ms: number,
): (...args: Parameters<F>) => ReturnType<F> | undefined {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args: Parameters<F>) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(...args), ms);
    return undefined;
  };
}

export const saveSoon = debounce(saveDraft, 500);
