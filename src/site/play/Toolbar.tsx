import { useState, type ReactNode } from "react";
import { HistoryButton } from "../history/HistoryButton";
import { isScorm } from "../storage/scope";
import { Dialog } from "../components/Dialog";
import { Icon } from "../components/Icon";
import { LinkDialog } from "../components/LinkDialog";
import { announceFailure } from "../shell/Notices";
import "../styles/forms.css";
import { playHref } from "../snippets/links";
import { OpenDialog } from "./OpenDialog";
import { SWITCHES, WITH_DOM } from "../snippets/snippet";
import { pieces, type OpenPiece } from "./use-piece";

interface Props {
  readonly open: OpenPiece;
  readonly onRun: () => void;
}

export function Toolbar({ open: { id, snippet, write, setOptions }, onRun }: Props): ReactNode {
  const [dialog, setDialog] = useState<"options" | "open" | { link: string }>();
  const [isMakingPuzzle, setIsMakingPuzzle] = useState(false);
  const close = (): void => setDialog(undefined);
  const { options } = snippet;
  const hasDom = Array.isArray(options.lib) && options.lib.includes("dom");

  const attempt = (work: () => unknown): void => void Promise.resolve().then(work).catch(announceFailure);
  // The button stays disabled until this page has gone, so that a double click makes one pack.
  const makePuzzle = async (): Promise<void> => {
    setIsMakingPuzzle(true);
    try {
      (await import("./make-puzzle")).makePuzzle(snippet);
    } catch (error) {
      setIsMakingPuzzle(false);
      announceFailure(error);
    }
  };
  return (
    <div className="play-toolbar">
      <button className="button primary" onClick={onRun}>
        Run
      </button>
      <button
        className="quiet-button"
        aria-haspopup="dialog"
        onClick={() => setDialog("open")}
        onKeyDown={({ key }) => key === "ArrowDown" && setDialog("open")}
      >
        Open…
      </button>
      <HistoryButton
        notebook={pieces}
        id={id}
        text={snippet.code}
        onBringBack={(code) => write(code, "history")}
      />
      <button className="quiet-button" onClick={() => setDialog("options")}>
        Options
      </button>
      <button
        className="quiet-button"
        onClick={() =>
          attempt(() => setDialog({ link: `${location.origin}${location.pathname}${playHref(snippet)}` }))
        }
      >
        <Icon name="link" /> Share
      </button>
      {!isScorm && (
        <button className="quiet-button" disabled={isMakingPuzzle} onClick={() => void makePuzzle()}>
          Make this a puzzle
        </button>
      )}

      {dialog === "open" && <OpenDialog current={id} onClose={close} />}
      {typeof dialog === "object" && (
        <LinkDialog title="Share this code" link={dialog.link} onClose={close}>
          The link holds your code and options as they are now.
        </LinkDialog>
      )}
      {dialog === "options" && (
        <Dialog title="Compiler options" onClose={close}>
          <div className="play-options">
            {Object.entries({
              ...SWITCHES,
              ...Object.fromEntries(
                Object.entries(options).filter(([, value]) => typeof value === "boolean"),
              ),
            }).map(([name, isOn]) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={isOn}
                  onChange={({ target }) => setOptions({ ...options, [name]: target.checked })}
                />{" "}
                <code>{name}</code>
              </label>
            ))}
            <label>
              <input
                type="checkbox"
                checked={hasDom}
                onChange={() => setOptions({ ...options, lib: hasDom ? ["es2023"] : WITH_DOM })}
              />{" "}
              The DOM's types
            </label>
          </div>
          <div className="button-row">
            <button className="button primary" onClick={close}>
              Done
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
