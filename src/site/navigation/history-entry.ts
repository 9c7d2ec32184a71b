/** What is kept with the current history entry, so that Back and a reload return to the page as it was left. */
import { useState } from "react";

export function recall<T>(name: string): T | undefined {
  return (history.state as Record<string, T> | null)?.[name];
}

export function remember(name: string, value: unknown): void {
  try {
    history.replaceState({ ...(history.state as object | null), [name]: value }, "");
  } catch {
    // Some browsers refuse many updates in a short time. The page works without this one.
  }
}

export function useRemembered<T>(name: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => recall<T>(name) ?? initial);
  const change = (next: T): void => {
    remember(name, next);
    setValue(next);
  };
  return [value, change];
}
