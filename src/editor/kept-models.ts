/** Models that outlive their editor, so that a file which is opened again still has its undo history. */
import type { editor } from "monaco-editor/editor";
import { RecentCache } from "../common/recent-cache";

const MAX_KEPT = 30;
const kept = new RecentCache<string, editor.ITextModel>(MAX_KEPT, (model) => model.dispose());

export function keepModel(key: string, model: editor.ITextModel): void {
  kept.take(key)?.dispose();
  kept.set(key, model);
}

export function takeModel(key: string): editor.ITextModel | undefined {
  return kept.take(key);
}
