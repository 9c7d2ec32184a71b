import { useState, type ReactNode } from "react";
import { plural } from "../../common/plural";
import type { Notebook, Version, Why } from "../../progress/notebook";
import type { Schema } from "../../progress/schema";
import { useStore } from "../components/hooks";
import { Dialog } from "../components/Dialog";
import { Diff } from "../components/Diff";
import "./history.css";

export interface HistoryProps {
  readonly notebook: Pick<Notebook<Schema>, "history" | "forget" | "storage">;
  readonly id: string;
  /** The text in the editor. */
  readonly text: string;
  /** A puzzle's last solved answer. It is listed too, and cannot be deleted by itself. */
  readonly answer?: Version;
  readonly onBringBack: (text: string) => void;
}

const REASONS: Readonly<Record<string, string>> = {
  reset: "Before a reset",
  restore: "Before a file was restored",
  shared: "Before a shared attempt",
  "shared-edit": "A shared attempt that you changed",
  review: "Before trying again",
  paste: "Before it was written over",
  tab: "Before an edit in another tab",
  history: "Before a version was brought back",
  attempt: "From an earlier attempt",
  solved: "Solved",
  earlier: "Earlier code",
} satisfies Record<Why, string>;

function reasonOf({ why, isSolved }: Version): string {
  const reason = Object.hasOwn(REASONS, why) ? REASONS[why] : REASONS.earlier;
  return `${isSolved && why !== "solved" ? "Solved · " : ""}${reason}`;
}

/** Texts that an earlier release kept may have no time. */
const EARLIEST_TIME = Date.UTC(2000, 0);

function detailsOf({ text, at }: Version): string {
  const lines = plural(text.trimEnd().split("\n").length, "line");
  return at < EARLIEST_TIME
    ? lines
    : `${new Date(at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" })} · ${lines}`;
}

/** The earlier versions of a puzzle's or a piece's code, each beside what is in the editor. */
export default function HistoryDialog({
  notebook,
  id,
  text,
  answer,
  onBringBack,
  onClose,
}: HistoryProps & { readonly onClose: () => void }): ReactNode {
  useStore(notebook.storage.changes);
  const [chosenText, choose] = useState<string>();
  const [isDeleting, setIsDeleting] = useState(false);
  const kept = notebook.history(id);
  const isAnswerKept = !answer || kept.some((version) => version.text === answer.text);
  const versions = isAnswerKept ? kept : [answer, ...kept].sort((a, b) => b.at - a.at);
  const chosen =
    versions.find((version) => version.text === chosenText) ??
    versions.find((version) => version.text !== text) ??
    versions[0];
  const close = (
    <button className="button" onClick={onClose}>
      Close
    </button>
  );

  if (!chosen)
    return (
      <Dialog title="History" onClose={onClose}>
        <p>
          Nothing is here yet. Whenever your code is replaced as a whole, as by a paste over all of it, it is
          kept here.
        </p>
        <div className="button-row">{close}</div>
      </Dialog>
    );
  return (
    <Dialog title="History" onClose={onClose} isWide>
      <div className="history">
        <div className="history-list" role="radiogroup" aria-label="Versions">
          {versions.map((version) => (
            <label key={version.text}>
              <input
                type="radio"
                name="version"
                className="sr-only"
                checked={version === chosen}
                onChange={() => {
                  choose(version.text);
                  setIsDeleting(false);
                }}
              />
              <strong>{version === answer ? "Latest solved answer" : reasonOf(version)}</strong>{" "}
              <span>{detailsOf(version)}</span>
            </label>
          ))}
        </div>
        <div
          className="history-difference"
          key={chosen.text}
          tabIndex={0}
          role="region"
          aria-label="Difference"
        >
          <Diff left={["In the editor", text]} right={["This version", chosen.text]} isBrief />
        </div>
      </div>
      <div className="button-row">
        {chosen.text !== answer?.text && (
          <button
            className="quiet-button history-delete"
            // The second click of a double click would confirm the first.
            onClick={({ detail }) => {
              if (detail > 1) return;
              if (isDeleting) notebook.forget(id, chosen.text);
              setIsDeleting(!isDeleting);
            }}
          >
            {isDeleting ? "Yes, delete it for good" : "Delete this version"}
          </button>
        )}
        {close}
        <button
          className="button primary"
          disabled={chosen.text === text}
          onClick={() => {
            onClose();
            onBringBack(chosen.text);
          }}
        >
          Bring it back
        </button>
      </div>
    </Dialog>
  );
}
