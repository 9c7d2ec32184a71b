import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/**
 * Monaco's core and its hover import these whether or not they are registered. No page of ours has a diff editor, a
 * command palette, menus, code actions, peeking, inlay hints, colours, Tree-sitter or GPU text, and `editContext` is off.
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
  "editor/common/diff/legacyLinesDiffComputer",
  "editor/common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend",
  "editor/contrib/dropOrPasteInto/browser/copyPasteController",
  "base/browser/ui/menu/menu",
  "base/browser/ui/selectBox/selectBox",
  "base/common/observableInternal/logging/debugger/devToolsLogger",
];

/** The view makes a minimap even when it is switched off. */
const MINIMAP = "editor/browser/viewParts/minimap/minimap";
const NO_MINIMAP = `import { createFastDomNode } from "../../../../base/browser/fastDomNode.js";
import { ViewPart } from "../../view/viewPart.js";
export class Minimap extends ViewPart {
  node = createFastDomNode(document.createElement("div"));
  getDomNode() { return this.node; }
  prepareRender() {}
  render() {}
}`;

/** Their long texts describe settings and colours, for a settings page that Monaco does not have. */
const DESCRIBING = [
  "editor/common/config/(editorOptions|editorConfigurationSchema)",
  "editor/common/core/editorColorRegistry",
  "platform/theme/common/colors/\\w+",
];
const LONG_TEXT = /(localize\(\d+, )("([^"\\\n]|\\.){30,}"|'([^'\\\n]|\\.){30,}')/g;

const moduleAt = (path: string): RegExp => new RegExp(`/monaco-editor/esm/vs/${path}\\.js$`);

export function monacoPlugin(): Plugin {
  return {
    name: "covary:monaco",
    load: {
      filter: { id: [...LEFT_OUT, MINIMAP].map(moduleAt) },
      handler(id) {
        if (moduleAt(MINIMAP).test(id)) return NO_MINIMAP;
        // Each export becomes an empty function. Monaco finds a feature with `get`, and copes with `null`.
        const names = /^export \{ (.*) \};/m.exec(readFileSync(id, "utf8"))?.[1]?.split(", ") ?? [];
        return names.map((name) => `export function ${name}() {}\n${name}.get = () => null;`).join("\n");
      },
    },
    transform: {
      filter: { id: DESCRIBING.map(moduleAt) },
      handler: (code) => code.replace(LONG_TEXT, '$1""'),
    },
  };
}
