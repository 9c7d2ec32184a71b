/** The one kind of edit that a puzzle offers: a repair of syntax, which gives nothing of the answer away. */
import { useState, type ReactNode, type RefObject } from "react";
import { flushSync } from "react-dom";
import { applyEdits } from "../../common/edits";
import { replaceText } from "../../editor/commands";
import type { OpenEditor } from "../../editor/editor-props";
import type { Fix } from "../../explain/shapes";
import type { Verdict } from "../../judge/verdict";
import { FixKey } from "../fixes/FixKey";
import { FixView } from "../fixes/FixView";
import type { FixKeyPress, View } from "./CodePane";

interface Props {
  readonly text: string;
  /** The verdict on exactly that text, once there is one. */
  readonly verdict?: Verdict;
  readonly editor: RefObject<OpenEditor | null>;
  readonly onView: (view: View) => void;
  /** Given when this answers Ctrl+., and does not stand in a step's card. */
  readonly press?: FixKeyPress;
}

const NONE = "There is no fix to apply. In a puzzle, only syntax mistakes get one.";

export default function Repair({ text, verdict, editor, onView, press }: Props): ReactNode {
  const repair = verdict?.next?.repair;
  // Like the rest of its card, it stays until the next verdict. Applied then, it would undo what has been typed since.
  const [shown, setShown] = useState(repair && { fix: repair, text });
  if (repair && repair !== shown?.fix) setShown({ fix: repair, text });
  const apply = (fix: Fix): void => {
    if (fix !== repair) return;
    flushSync(() => onView({ tab: "puzzle.ts" }));
    if (editor.current) replaceText(editor.current, applyEdits(text, fix.edits));
  };

  if (!press) return shown && <FixView {...shown} onApply={apply} />;
  return <FixKey text={text} offer={verdict && (repair ? [repair] : NONE)} onApply={apply} {...press} />;
}
