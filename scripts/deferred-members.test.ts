import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const LIBS = resolve("node_modules/typescript/lib");
const atOnce = (parse) => parse();

function programOf(libs, around, skipLibCheck = true) {
  const options = { lib: libs, types: [], strict: true, skipLibCheck };
  const read = (path, version) =>
    around(() => ts.createSourceFile(path, readFileSync(path, "utf8"), version));
  const host = {
    ...ts.createCompilerHost(options),
    getDefaultLibLocation: () => LIBS,
    getSourceFile: (path, version) =>
      path === "main.ts" ? ts.createSourceFile(path, "", version) : read(path, version),
  };
  return ts.createProgram(["main.ts"], options, host);
}

/** Each node, with what parsing and binding have made of it. */
function outline(node, lines = []) {
  node.forEachChild((child) => void outline(child, lines));
  const { kind, pos, end, flags, parent, symbol } = node;
  lines.push([kind, pos, end, flags, parent?.pos, symbol?.flags, ...(symbol?.members?.keys() ?? [])].join());
  return lines;
}

test("once its members have been read, each lib is as it would have been", () => {
  const names = readdirSync(LIBS).filter((name) => /^lib\..*d\.ts$/.test(name));
  let deferred = 0;
  for (const name of names) {
    const [late, usual] = [ts.deferringMembers, atOnce].map((around) => {
      const file = around(() => ts.createSourceFile(name, readFileSync(`${LIBS}/${name}`, "utf8"), 99));
      ts.bindSourceFile(file, {});
      return file;
    });
    deferred += late.statements.filter((each) => each.symbol?.deferredReads).length;
    expect(outline(late).join("\n") === outline(usual).join("\n"), name).toBe(true);
  }
  expect(deferred).toBeGreaterThan(1_000);
});

test("an interface that several libs declare has the same members, in the same order", () => {
  const [late, usual] = [ts.deferringMembers, atOnce].map((around) => {
    const program = programOf(["lib.esnext.d.ts", "lib.dom.d.ts"], around);
    const checker = program.getTypeChecker();
    return checker
      .getSymbolsInScope(program.getSourceFile("main.ts"), ts.SymbolFlags.Interface)
      .map((symbol) => {
        const type = checker.getDeclaredTypeOfSymbol(symbol);
        const members = type
          .getProperties()
          .map(({ name, declarations }) => `${name.replace(/@\d+$/, "")} ${declarations?.length}`);
        return `${checker.typeToString(type)} ${type.thisType !== undefined} ${members}`;
      });
  });
  expect(late).toContainEqual(expect.stringMatching(/^Int8Array<TArrayBuffer> true .*toSorted/));
  expect(late).toEqual(usual);
});

test("libs that clash get the same errors", () => {
  const [late, usual] = [ts.deferringMembers, atOnce].map((around) => {
    const program = programOf(["lib.es2015.d.ts", "lib.dom.d.ts", "lib.webworker.d.ts"], around, false);
    const errors = program.getSemanticDiagnostics(program.getSourceFile(`${LIBS}/lib.webworker.d.ts`));
    return errors.map(({ start, code }) => `${start} ${code}`);
  });
  expect(late.length).toBeGreaterThan(0);
  expect(late).toEqual(usual);
});
