import type { FileName, Verdict } from "../judge/verdict";
import type { Place } from "../compiler/shapes";
import type { PuzzleCode } from "../pack/pack";
import type { JudgeClient } from "../worker/client";

export interface EditorProps {
  readonly puzzle: PuzzleCode;
  readonly client: JudgeClient;
  readonly file: FileName;
  /** What to call the file, if not by that name. */
  readonly fileLabel?: string;
  /** The learner's text, which stands in for `puzzle.ts`. */
  readonly attempt: string;
  /** The one file that can be edited: `puzzle.ts` unless an author says otherwise. */
  readonly editable?: FileName;
  /** Without this, every file is read-only. `isWhole` when the edit has replaced most of the text, as a paste over all of it does. */
  readonly onChange?: (text: string, isWhole: boolean) => void;
  /** Under this name the edited file's undo history is kept for the next editor that has it. */
  readonly historyKey?: string;
  /** The verdict on exactly this text, once there is one. */
  readonly verdict?: Verdict;
  /** A new object here moves the cursor to that place. */
  readonly target?: Place;
  readonly annotations?: Annotations;
  readonly isDark: boolean;
}

/** What a trace draws in the code, and wants to hear of. */
export interface Annotations {
  /** Each stands after its place. Missing while they are being worked out. */
  readonly hints?: readonly { readonly id: number; readonly place: Place; readonly text: string }[];
  readonly highlights: readonly Place[];
  readonly onHint: (id: number) => void;
  readonly onCursor?: (offset: number) => void;
}

/** Where the learner was in the plain editor, so that Monaco can take over mid-word. */
export interface EditorState {
  readonly start: number;
  readonly end: number;
  readonly hasFocus: boolean;
}

export function textOf(file: FileName, { puzzle, attempt }: Pick<EditorProps, "puzzle" | "attempt">): string {
  return file === "puzzle.ts" ? attempt : file === "checks.ts" ? puzzle.checks : (puzzle.library ?? "");
}

export function withText(props: EditorProps, file: FileName, text: string): EditorProps {
  if (file === "puzzle.ts") return { ...props, attempt: text };
  return { ...props, puzzle: { ...props.puzzle, [file === "checks.ts" ? "checks" : "library"]: text } };
}

export function isEditable({ file, editable = "puzzle.ts", onChange }: EditorProps): boolean {
  return file === editable && onChange !== undefined;
}

export function labelOf(props: EditorProps): string {
  const name = props.fileLabel ?? props.file;
  return isEditable(props) ? `Your code, ${name}` : `${name}, read-only`;
}

export function isMostOf(text: string, length: number): boolean {
  return length > Math.max(1, text.length / 2);
}
