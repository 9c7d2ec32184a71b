/** Whole pages that say what went wrong, and offer a way on. */
import type { ReactNode } from "react";
import type { Loading as LoadingState } from "../../common/resource";
import { Page } from "./Page";

interface Props {
  readonly title: string;
  readonly detail: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export function Message({ title, detail, action }: Props): ReactNode {
  return (
    <Page title={title}>
      <div className="page-message" role="alert">
        <h1>{title}</h1>
        <p>{detail}</p>
        <div className="button-row">
          {action && (
            <button className="button primary" onClick={action.run}>
              {action.label}
            </button>
          )}
          <a className={action ? "button" : "button primary"} href="#/">
            See all puzzles
          </a>
        </div>
      </div>
    </Page>
  );
}

export function NotFound({ what }: { readonly what: string }): ReactNode {
  return <Message title="Not found" detail={`${what} The link may be mistyped or out of date.`} />;
}

export function Waiting({
  for: what,
  loading,
  retry,
}: {
  readonly for: string;
  readonly loading: LoadingState<unknown>;
  readonly retry: () => void;
}): ReactNode {
  if (loading.state === "failed") {
    return (
      <Message
        title={`Could not load ${what}`}
        detail={`Check your connection. Your work is safe. (${loading.message})`}
        action={{ label: "Try again", run: retry }}
      />
    );
  }
  return <Loading what={what} />;
}

export function Loading({ what }: { readonly what: string }): ReactNode {
  return (
    <Page>
      <p className="boot" role="status">
        Loading {what}…
      </p>
    </Page>
  );
}
