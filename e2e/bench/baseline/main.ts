/** The baseline: stock `monaco-editor` with its own TypeScript worker, and Covary's default libs. */
import * as monaco from "monaco-editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import TypeScriptWorker from "monaco-editor/language/typescript/ts.worker?worker";

/** The file to edit and those that it may import, which the benchmark builds in. */
declare const FILES: { name: string; text: string; others: Record<string, string> };

self.MonacoEnvironment = {
  getWorker: (_id, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
};
const { typescriptDefaults, ScriptTarget, ModuleKind, ModuleResolutionKind, JsxEmit } = monaco.typescript;
typescriptDefaults.setCompilerOptions({
  strict: true,
  lib: ["lib.es2023.d.ts"],
  target: ScriptTarget.ESNext,
  module: ModuleKind.ESNext,
  moduleResolution: ModuleResolutionKind.NodeJs,
  esModuleInterop: true,
  jsx: JsxEmit.ReactJSX,
});

for (const [name, text] of Object.entries(FILES.others))
  typescriptDefaults.addExtraLib(text, `file:///${name}`);
const model = monaco.editor.createModel(FILES.text, "typescript", monaco.Uri.parse(`file:///${FILES.name}`));
const file = String(model.uri);
const element = document.getElementById("editor");
monaco.editor.create(element, { model });

const compiler = async () => (await monaco.typescript.getTypeScriptWorker())(model.uri);

// The same signs of progress as Covary's page gives, so that one probe reads both.
element.dataset.editor = "monaco";
model.onDidChangeContent(() => {
  element.dataset.verdict = "checking";
  delete element.dataset.fix;
});

/** A fix is asked for at once. Monaco's own light bulb would first wait for the cursor to rest on the error. */
async function show([error]) {
  element.dataset.verdict = error ? "unsolved" : "solved";
  if (!error || !globalThis.wantsFixes) return;
  const { start, length, code } = error;
  const found = await (await compiler()).getCodeFixesAtPosition(file, start, start + length, [code], {});
  if (found.length > 0) element.dataset.fix = "true";
}

if (location.hash === "#no-delay") {
  typescriptDefaults.setDiagnosticsOptions({
    noSyntaxValidation: true,
    noSemanticValidation: true,
    noSuggestionDiagnostics: true,
  });
  model.onDidChangeContent(async () => {
    const worker = await compiler();
    const found = await Promise.all([
      worker.getSyntacticDiagnostics(file),
      worker.getSemanticDiagnostics(file),
    ]);
    await show(found.flat());
  });
} else
  monaco.editor.onDidChangeMarkers(() => {
    const markers = monaco.editor.getModelMarkers({});
    const errors = markers.filter(({ severity }) => severity === monaco.MarkerSeverity.Error);
    void show(
      errors.map(({ startLineNumber, startColumn, endLineNumber, endColumn, code }) => {
        const start = model.getOffsetAt({ lineNumber: startLineNumber, column: startColumn });
        const end = model.getOffsetAt({ lineNumber: endLineNumber, column: endColumn });
        return { start, length: end - start, code: Number(code) };
      }),
    );
  });
