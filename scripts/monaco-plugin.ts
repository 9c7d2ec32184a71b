import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/**
 * Monaco's core and its hover import these whether or not they are registered. No page of ours has a diff editor,
 * a command palette, code actions, peeking, inlay hints, colours or GPU text, and `editContext` is off.
 */
const LEFT_OUT = [
  "editor/browser/widget/diffEditor/diffEditorWidget",
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget",
  "editor/common/diff/defaultLinesDiffComputer/defaultLinesDiffComputer",
  "editor/common/diff/externalLinesDiffComputer",
  "editor/standalone/browser/quickInput/standaloneQuickInputService",
  "platform/list/browser/listService",
  "platform/actionWidget/browser/actionWidget",
  "editor/contrib/codeAction/browser/codeActionController",
  "editor/contrib/gotoError/browser/gotoError",
  "editor/contrib/gotoSymbol/browser/link/goToDefinitionAtPosition",
  "editor/contrib/inlayHints/browser/inlayHintsHover",
  "editor/contrib/inlineCompletions/browser/hintsWidget/inlineCompletionsHintsWidget",
  "editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPicker",
  "editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant",
  "editor/browser/gpu/viewGpuContext",
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu",
  "editor/browser/viewParts/rulersGpu/rulersGpu",
  "editor/browser/viewParts/gpuMark/gpuMark",
  "editor/browser/controller/editContext/native/nativeEditContext",
];

/** Makes each export of those modules an empty function. Monaco finds a feature with `get`, and copes with `null`. */
export function monacoPlugin(): Plugin {
  return {
    name: "covary:monaco",
    load: {
      filter: { id: LEFT_OUT.map((path) => new RegExp(`/monaco-editor/esm/vs/${path}\\.js$`)) },
      handler(id) {
        const names = /^export \{ (.*) \};/m.exec(readFileSync(id, "utf8"))?.[1]?.split(", ") ?? [];
        return names.map((name) => `export function ${name}() {}\n${name}.get = () => null;`).join("\n");
      },
    },
  };
}
