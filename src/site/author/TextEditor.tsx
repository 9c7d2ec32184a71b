import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { RecentCache } from "../../common/recent-cache";
import { withErrors } from "../../pack/write";
import { movedOffset } from "./moved-offset";
import { UndoHistory, type Snapshot } from "./undo-history";

interface Props {
  readonly label: string;
  /** Under this name the undo history is kept while another file is open. */
  readonly historyKey: string;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

const MAX_KEPT = 30;
const histories = new RecentCache<string, UndoHistory>(MAX_KEPT);

function snapshotOf({ value, selectionStart, selectionEnd }: HTMLTextAreaElement): Snapshot {
  return { text: value, start: selectionStart, end: selectionEnd };
}

function show(area: HTMLTextAreaElement, { text, start, end }: Snapshot): void {
  const { scrollTop, selectionDirection } = area;
  area.value = text;
  area.setSelectionRange(start, end, selectionDirection);
  area.scrollTop = scrollTop;
}

/** A text area that keeps its caret and its undo history when the page or another tab changes the text. */
export function TextEditor({ label, historyKey, text, onChange }: Props): ReactNode {
  const areaRef = useRef<HTMLTextAreaElement>(null);
  const isFilled = useRef(false);
  const history = histories.get(historyKey, () => new UndoHistory());

  useLayoutEffect(() => {
    const area = areaRef.current;
    if (!area) return;
    const before = snapshotOf(area);
    // A text area has no other line ending.
    const after = text.replace(/\r\n?/g, "\n");
    if (after !== before.text) {
      // Filling in `errors` is no step to undo: the page would only fill it in again.
      if (isFilled.current && withErrors(before.text, []) !== withErrors(after, []))
        history.record(before, "another tab");
      const moved = (offset: number): number => movedOffset(before.text, after, offset);
      show(area, { text: after, start: moved(before.start), end: moved(before.end) });
    }
    isFilled.current = true;
  }, [history, text]);

  const step = (direction: "undo" | "redo", area: HTMLTextAreaElement): void => {
    const snapshot = history.step(direction, snapshotOf(area));
    if (!snapshot) return;
    show(area, snapshot);
    // Only a text area that gains the focus scrolls to its caret.
    area.blur();
    area.focus();
    onChange(snapshot.text);
  };

  // React's `onBeforeInput` hears only of inserted text, and not of deletions or a menu's Undo.
  const beforeInput = useEffectEvent((event: InputEvent, area: HTMLTextAreaElement): void => {
    const { inputType } = event;
    if (inputType.startsWith("history")) {
      event.preventDefault();
      return step(inputType === "historyUndo" ? "undo" : "redo", area);
    }
    const isOneKey = /^(insert(Composition)?Text|deleteContent)/.test(inputType);
    if (area.selectionStart !== area.selectionEnd && !event.isComposing) history.endStep();
    history.record(snapshotOf(area), isOneKey ? inputType : undefined);
  });
  useEffect(() => {
    const area = areaRef.current;
    if (!area) return undefined;
    const listener = (event: InputEvent): void => beforeInput(event, area);
    area.addEventListener("beforeinput", listener);
    return () => area.removeEventListener("beforeinput", listener);
  }, []);

  // A browser sends no `beforeinput` for these keys once its own history is empty.
  const keyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (/^(Arrow|Page|Home|End)/.test(event.key)) history.endStep();
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // On a keyboard with another alphabet, shortcuts go by the key's place.
    const letter = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
    if (letter !== "z" && !(letter === "y" && event.ctrlKey)) return;
    event.preventDefault();
    step(letter === "z" && !event.shiftKey ? "undo" : "redo", event.currentTarget);
  };

  return (
    <textarea
      ref={areaRef}
      className="pack-editor-text"
      aria-label={label}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
      onKeyDown={keyDown}
      onPointerDown={() => history.endStep()}
      onBlur={() => history.endStep()}
    />
  );
}
