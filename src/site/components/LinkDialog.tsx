import { useRef, useState, type ReactNode } from "react";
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
  const field = useRef<HTMLInputElement>(null);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      // Plain HTTP has no clipboard API, and a frame needs its parent's permission. Copying a selection needs neither.
      field.current?.focus();
      field.current?.select();
      setOutcome(document.execCommand("copy") ? "Copied." : "The link is selected. Copy it from there.");
    }
  };

  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <label className="field">
        Link
        <input ref={field} readOnly value={link} onFocus={({ target }) => target.select()} />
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
