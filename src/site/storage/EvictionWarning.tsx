import type { ReactNode } from "react";
import { useStore } from "../components/hooks";
import { isPersistent } from "./persistence";

/** A sentence to end a paragraph with, unless the browser has promised to keep what is stored. */
export function EvictionWarning({ advice }: { readonly advice: string }): ReactNode {
  return (
    !useStore(isPersistent) &&
    ` A browser may clear it when space is short, and Safari does after seven days without a visit, so ${advice}.`
  );
}
