/** Models that outlive their editor, so that a file which is opened again still has its undo history. */
import type { editor } from "monaco-editor/editor";

const MAX_KEPT = 30;
const kept = new Map<string, editor.ITextModel>();

export function keepModel(key: string, model: editor.ITextModel): void {
  kept.get(key)?.dispose();
  kept.set(key, model);
  for (const old of [...kept.keys()].slice(0, -MAX_KEPT)) takeModel(old)?.dispose();
}

export function takeModel(key: string): editor.ITextModel | undefined {
  const model = kept.get(key);
  kept.delete(key);
  return model;
}
