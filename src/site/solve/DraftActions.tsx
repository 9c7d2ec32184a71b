import type { ReactNode } from "react";
import { Icon } from "../shell/Icon";
import { edit, type Draft } from "./draft";

interface Props {
  readonly starter: string;
  readonly draft: Draft;
  /** The text is about to change, so the editor should be in view. */
  readonly onEdit: () => void;
}

export function DraftActions({ starter, draft, onEdit }: Props): ReactNode {
  const { draft: text, replaced } = draft.record;
  const replace = (next: string, kept?: string): void => {
    onEdit();
    draft.update({ ...edit(next, starter), replaced: kept });
  };
  return (
    <div className="draft-actions">
      {replaced === undefined ? (
        <button className="quiet-button" disabled={text === undefined} onClick={() => replace(starter, text)}>
          <Icon name="reset" /> Reset
        </button>
      ) : (
        <button className="quiet-button accent" onClick={() => replace(replaced)}>
          <Icon name="reset" /> Undo reset
        </button>
      )}
    </div>
  );
}
