import type { ReactNode } from "react";
import type { Why } from "../../progress/notebook";
import { idOf } from "../../progress/progress";
import { answerOf } from "../../progress/solved-answers";
import { HistoryButton } from "../history/HistoryButton";
import { Icon } from "../components/Icon";
import type { Draft } from "./draft";

interface Props {
  readonly starter: string;
  readonly draft: Draft;
  /** Puts other text in the editor, and keeps what was there. */
  readonly onReplace: (text: string, why: Why) => void;
  readonly onShare?: () => void;
  readonly children?: ReactNode;
}

export function DraftActions({
  starter,
  draft: { record, progress, at },
  onReplace,
  onShare,
  children,
}: Props): ReactNode {
  return (
    <div className="draft-actions">
      <button
        className="quiet-button"
        disabled={record.draft === undefined}
        onClick={() => onReplace(starter, "reset")}
      >
        <Icon name="reset" /> Reset
      </button>
      <HistoryButton
        notebook={progress.notebook}
        id={idOf(at)}
        text={record.draft ?? starter}
        answer={answerOf(record)[0]}
        onBringBack={(text) => onReplace(text, "history")}
      />
      {onShare && (
        <button className="quiet-button" onClick={onShare}>
          <Icon name="link" /> Share
        </button>
      )}
      {children}
      <span className="way-out">
        <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
      </span>
    </div>
  );
}
