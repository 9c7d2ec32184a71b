import type { ReactNode } from "react";
import { Icon } from "../components/Icon";
import { summaryOf } from "./summary";
import type { LiveVerdict } from "./use-verdict";

export function VerdictBanner({
  live,
  onward,
}: {
  readonly live: LiveVerdict;
  readonly onward?: ReactNode;
}): ReactNode {
  const { failure, retry } = live;
  const summary = summaryOf(live);

  return (
    <div className="banner" data-tone={summary.tone}>
      <div className="banner-text" role="status">
        <span className="banner-icon">
          <Icon name={summary.icon} />
        </span>
        <h2>{summary.title}</h2> <p>{summary.detail}</p>
      </div>
      {failure !== undefined && (
        <button className="button" onClick={retry}>
          Try again
        </button>
      )}
      {summary.tone === "good" && onward}
    </div>
  );
}

/** On a phone the keyboard covers the banner, so its words are repeated above the code. */
export function VerdictStrip({ live }: { readonly live: LiveVerdict }): ReactNode {
  const { tone, icon, title, detail } = summaryOf(live);
  return (
    <p className="verdict-strip" data-tone={tone} aria-hidden="true">
      <Icon name={icon} /> <span>{`${title} · ${detail}`}</span>
    </p>
  );
}
