// `Arg[]` is any number of arguments, all of one type. The type parameter has
// to stand for the whole list, so that each place keeps its own type.
import { saveDraft } from "./library";

/** Calls `fn` once `ms` have passed without another call. */
export function debounce<Arg>(
  fn: (...args: Arg[]) => void,
  ms: number,
): (...args: Arg[]) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args) => {
    clearTimeout(timer);
    timer = setTimeout(() => fn(...args), ms);
  };
}

export const saveSoon = debounce(saveDraft, 500);
