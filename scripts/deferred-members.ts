/**
 * Reading the standard library is most of the work of checking a small program, which uses little of it. These lines add
 * `deferringMembers` to the whole compiler. In a file that is parsed inside that call, the members of an interface or of
 * a variable's type are parsed and bound when they are first read. Its test compares the results.
 */
import type { Insertion } from "./compiler-hooks.ts";

/** Merging reports clashes between libs, which must not come late if they are shown. */
const MAY_MERGE_LATER = "(compilerOptions.skipLibCheck || compilerOptions.skipDefaultLibCheck)";

export const DEFERRAL_INSERTIONS: readonly Insertion[] = [
  { at: "__export(typescript_exports, {", after: "deferringMembers: () => deferringMembers," },
  {
    at: "var binder = /* @__PURE__ */ createBinder();",
    after: `var isDeferringMembers = false;
    function deferringMembers(parse) {
      isDeferringMembers = true;
      try { return parse(); } finally { isDeferringMembers = false; }
    }
    function whenMembersAreRead(symbol, work) {
      if (symbol.deferredReads) return symbol.deferredReads.push(work);
      const table = symbol.members, reads = symbol.deferredReads = [work];
      Object.defineProperty(symbol, "members", { get() {
        symbol.deferredReads = void 0;
        Object.defineProperty(symbol, "members", { value: table, writable: true });
        for (const read of reads) read();
        return symbol.members;
      } });
    }
    // The first binder may be in the middle of a file, as when a generic interface is declared twice.
    var memberBinder = createBinder();`,
  },
  {
    // The libs are formatted, so a list closes at the next brace with the indent of the line that opened it.
    at: "  function parseObjectTypeMembers() {",
    before: `function skipMembers() {
      const open = scanner2.getTokenStart();
      const line = sourceText.slice(sourceText.lastIndexOf("\\n", open) + 1, open + 2);
      const indent = /^( *)(?:interface|declare var) .*\\{[\\r\\n]$/.exec(line)?.[1];
      if (indent === undefined) return undefined;
      const close = sourceText.indexOf("\\n" + indent + "}", open) + 1 + indent.length;
      scanner2.resetTokenState(close + 1);
      nextToken();
      return Object.assign(createNodeArray([], open + 1, close), { skippedFrom: open });
    }
    Parser2.parseSkippedMembers = (file, open) => {
      initializeState(file.fileName, file.text, file.languageVersion, void 0, file.scriptKind, file.jsDocParsingMode);
      contextFlags |= 33554432 /* Ambient */;
      identifiers = file.identifiers;
      scanner2.resetTokenState(open);
      nextToken();
      const members = parseObjectTypeMembers();
      clearState();
      return members;
    };`,
  },
  {
    at: "  function parseObjectTypeMembers() {",
    after: "const skipped = isDeferringMembers && skipMembers(); if (skipped) return skipped;",
  },
  {
    at: "  return bindSourceFile2;",
    before: `bindSourceFile2.bindMembers = (node, itsFile, itsOptions) => {
      file = itsFile;
      options = itsOptions;
      languageVersion = getEmitScriptTarget(options);
      classifiableNames = file.classifiableNames ?? new Set();
      Symbol48 = objectAllocator.getSymbolConstructor();
      parent2 = container = blockScopeContainer = node;
      currentFlow = createFlowNode(2 /* Start */);
      seenThisKeyword = false;
      bindEach(node.members);
      if (seenThisKeyword && node.kind === 265 /* InterfaceDeclaration */) node.flags |= 256 /* ContainsThis */;
    };
    function deferMembers(node, file, options) {
      const { symbol, members: { skippedFrom } } = node;
      Object.defineProperty(node, "members", { get: () => symbol.members && node.members });
      whenMembersAreRead(symbol, () => {
        Object.defineProperty(node, "members", { value: Parser.parseSkippedMembers(file, skippedFrom), writable: true });
        memberBinder.bindMembers(node, file, options);
      });
    }`,
  },
  {
    // A further declaration of an interface is no reason to read the earlier ones.
    at: "!symbol.members) {\n      symbol.members = createSymbolTable();",
    before: "!symbol.deferredReads &&",
  },
  {
    at: "    inReturnPosition = savedInReturnPosition;\n    container = saveContainer;",
    before: "if (node.members?.skippedFrom) deferMembers(node, file, options);",
  },
  {
    at: "    if (symbol.members) result.members = new Map(symbol.members);\n    if (symbol.exports) result.exports = new Map(symbol.exports);\n    recordMergedSymbol(",
    before: `if (${MAY_MERGE_LATER} && symbol.deferredReads) whenMembersAreRead(result, () => result.members = new Map(symbol.members)); else`,
  },
  {
    at: "      if (source.members) {\n        if (!target.members) target.members = createSymbolTable();",
    before: `if (${MAY_MERGE_LATER} && source.deferredReads)
      whenMembersAreRead(target, () => mergeSymbolTable(target.members ??= createSymbolTable(), source.members, unidirectional));
    else`,
  },
  {
    // An interface's type needs its type parameters to be merged, and to know whether a member mentions `this`.
    at: "  function getDeclaredTypeOfClassOrInterface(symbol) {",
    after: "void symbol.members;",
  },
];
