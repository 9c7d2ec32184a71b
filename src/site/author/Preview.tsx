import { useMemo, type ReactNode } from "react";
import { renderPuzzle } from "../../publish/render-puzzle";
import { useScratchDraft } from "../workbench/draft";
import { Workbench } from "../workbench/Workbench";
import type { Texts } from "../storage/pack-drafts";
import { puzzleIn } from "../packs/draft-outline";

/** The real solve page, on a draft that is saved nowhere. */
export function Preview({ texts, id }: { readonly texts: Texts; readonly id: string }): ReactNode {
  const draft = useScratchDraft();
  const puzzle = useMemo(() => {
    const read = puzzleIn(texts, id);
    return read && renderPuzzle(read);
  }, [texts, id]);
  return (
    <section className="pack-editor-preview" aria-label="Learner's preview">
      <h2>Learner's preview</h2>
      {puzzle ? (
        <Workbench puzzle={puzzle} draft={draft} />
      ) : (
        <p>The preview returns when the errors above are mended.</p>
      )}
    </section>
  );
}
