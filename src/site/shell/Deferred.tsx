import { Suspense, type ReactNode } from "react";
import { ErrorBoundary } from "./ErrorBoundary";

/** Holds a part of a page that loads on demand. If it fails, the rest of the page carries on. */
export function Deferred({
  what,
  children,
}: {
  readonly what: string;
  readonly children: ReactNode;
}): ReactNode {
  const failure = (message: string): ReactNode => (
    <p role="alert">
      Could not show {what}. Your work is safe. ({message}){" "}
      <button className="link" onClick={() => location.reload()}>
        Reload
      </button>
    </p>
  );
  return (
    <ErrorBoundary fallback={failure}>
      <Suspense fallback={<p className="waiting">Loading {what}…</p>}>{children}</Suspense>
    </ErrorBoundary>
  );
}
