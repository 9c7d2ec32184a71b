import { useEffect, useSyncExternalStore } from "react";
import type { Store } from "../progress/store";

export function useStore<T>(store: Pick<Store<T>, "get" | "subscribe">): T {
  return useSyncExternalStore(store.subscribe, store.get);
}

export function useTitle(title?: string): void {
  useEffect(() => {
    document.title = title ? `${title} · Covary` : "Covary: learn generics by repairing broken TypeScript";
  }, [title]);
}
