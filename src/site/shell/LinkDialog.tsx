import { useState, type ReactNode } from "react";
import "../styles/forms.css";
import { Dialog } from "./Dialog";

interface Props {
  readonly title: string;
  readonly link: string;
  readonly onClose: () => void;
  /** What the link holds. */
  readonly children: ReactNode;
}

export function LinkDialog({ title, link, onClose, children }: Props): ReactNode {
  const [outcome, setOutcome] = useState("");

  // There is no clipboard on plain HTTP, and a browser may refuse it anywhere.
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      setOutcome("Select the link above and copy it.");
    }
  };

  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <label className="field">
        Link
        <input readOnly value={link} onFocus={({ target }) => target.select()} />
      </label>
      <div className="button-row">
        <span role="status">{outcome}</span>
        <button className="button" onClick={onClose}>
          Close
        </button>
        <button className="button primary" onClick={() => void copy()}>
          Copy link
        </button>
      </div>
    </Dialog>
  );
}
