import { useEffect, useId, useRef, type ReactNode } from "react";
import "../styles/forms.css";
import "./dialog.css";

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly isWide?: boolean;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. The browser keeps the focus inside it, and Escape closes it. */
export function Dialog({ title, onClose, isWide, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog ref={dialog} className="dialog" data-wide={isWide} aria-labelledby={heading} onClose={onClose}>
      <h2 id={heading}>{title}</h2>
      {children}
    </dialog>
  );
}

interface ConfirmProps extends Omit<Props, "isWide"> {
  readonly action: string;
  readonly onConfirm: () => void;
}

export function Confirm({ title, action, onConfirm, onClose, children }: ConfirmProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className="button-row">
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button
          className="button primary"
          onClick={() => {
            onClose();
            onConfirm();
          }}
        >
          {action}
        </button>
      </div>
    </Dialog>
  );
}

interface AskProps extends Omit<ConfirmProps, "onConfirm" | "children"> {
  readonly label: string;
  readonly initial?: string;
  readonly onAnswer: (text: string) => void;
  readonly children?: ReactNode;
}

/** Asks for one line of text. */
export function Ask({ title, label, initial, action, onAnswer, onClose, children }: AskProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          onAnswer(input.current?.value.trim() ?? "");
        }}
      >
        {children}
        <label className="field">
          {label}
          <input ref={input} defaultValue={initial} required pattern=".*\S.*" maxLength={120} />
        </label>
        <div className="button-row">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button primary">{action}</button>
        </div>
      </form>
    </Dialog>
  );
}
