/** The baseline: stock `monaco-editor` with its own TypeScript worker, and Covary's default libs. */
import * as monaco from "monaco-editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import TypeScriptWorker from "monaco-editor/language/typescript/ts.worker?worker";

/** The puzzle's files, which the benchmark builds in. */
declare const FILES: Record<string, string>;

self.MonacoEnvironment = {
  getWorker: (_id, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
};
const { typescriptDefaults, ScriptTarget, ModuleResolutionKind } = monaco.typescript;
typescriptDefaults.setCompilerOptions({
  strict: true,
  lib: ["lib.es2023.d.ts"],
  target: ScriptTarget.ESNext,
  moduleResolution: ModuleResolutionKind.NodeJs,
});

const { "puzzle.ts": attempt, ...others } = FILES;
for (const [name, text] of Object.entries(others)) typescriptDefaults.addExtraLib(text, `file:///${name}`);
const model = monaco.editor.createModel(attempt, "typescript", monaco.Uri.parse("file:///puzzle.ts"));
const element = document.getElementById("editor");
monaco.editor.create(element, { model });

// The same signs of progress as Covary's page gives, so that one probe reads both.
element.dataset.editor = "monaco";
model.onDidChangeContent(() => (element.dataset.verdict = "checking"));
monaco.editor.onDidChangeMarkers(() => {
  const isError = ({ severity }) => severity === monaco.MarkerSeverity.Error;
  element.dataset.verdict = monaco.editor.getModelMarkers({}).some(isError) ? "unsolved" : "solved";
});
