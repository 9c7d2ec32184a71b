import { useState, type ReactNode } from "react";
import { isScorm } from "../scope";
import { Ask, Dialog } from "../shell/Dialog";
import { Icon } from "../shell/Icon";
import { LinkDialog } from "../shell/LinkDialog";
import { announceFailure } from "../shell/Notices";
import { excerptOf } from "../trace/excerpt";
import "../styles/forms.css";
import { EXAMPLES } from "./examples";
import { playHref, snippetIn } from "./links";
import { SWITCHES, WITH_DOM, type Snippet } from "./snippet";

interface Props {
  readonly snippet: Snippet;
  readonly saved: readonly Snippet[];
  readonly onChange: (snippet: Snippet) => void;
  readonly onOpen: (snippet: Snippet) => void;
  readonly onRun: () => void;
}

export function Toolbar({ snippet, saved, onChange, onOpen, onRun }: Props): ReactNode {
  const [dialog, setDialog] = useState<"options" | "open" | { link: string }>();
  const close = (): void => setDialog(undefined);
  const choices = [...Object.values(EXAMPLES).map((code) => ({ code, options: {} })), ...saved];
  const { options } = snippet;
  const hasDom = Array.isArray(options.lib) && options.lib.includes("dom");

  const attempt = (work: () => unknown): void => void Promise.resolve().then(work).catch(announceFailure);
  const openLink = (link: string): void => {
    const found = snippetIn(link);
    if (!found) throw new Error("That link holds no code. A TypeScript Playground link has “#code/” in it.");
    onOpen(found);
  };
  return (
    <div className="play-toolbar">
      <button className="button primary" onClick={onRun}>
        Run
      </button>
      <select
        aria-label="Open an example or earlier code"
        value=""
        onChange={({ target }) =>
          target.value === "link" ? setDialog("open") : onOpen(choices[Number(target.value)] ?? snippet)
        }
      >
        <option value="" disabled>
          Open…
        </option>
        <optgroup label="Examples">
          {Object.keys(EXAMPLES).map((title, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </optgroup>
        {saved.length > 0 && (
          <optgroup label="Your code">
            {saved.map(({ code }, index) => (
              <option key={index} value={Object.keys(EXAMPLES).length + index}>
                {excerptOf(code.replace(/^\s*\/\/.*/gm, "").trim(), 36) || "Empty"}
              </option>
            ))}
          </optgroup>
        )}
        <option value="link">A TypeScript Playground link…</option>
      </select>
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
        <button
          className="quiet-button"
          onClick={() => attempt(async () => (await import("./make-puzzle")).makePuzzle(snippet))}
        >
          Make this a puzzle
        </button>
      )}

      {dialog === "open" && (
        <Ask
          title="Open a link"
          label="Link"
          action="Open"
          onAnswer={(link) => attempt(() => openLink(link))}
          onClose={close}
        />
      )}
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
                  onChange={({ target }) =>
                    onChange({ ...snippet, options: { ...options, [name]: target.checked } })
                  }
                />{" "}
                <code>{name}</code>
              </label>
            ))}
            <label>
              <input
                type="checkbox"
                checked={hasDom}
                onChange={() =>
                  onChange({ ...snippet, options: { ...options, lib: hasDom ? ["es2023"] : WITH_DOM } })
                }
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
