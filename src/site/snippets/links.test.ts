import lzString from "lz-string";
import { expect, test } from "vitest";
import { playHref, snippetIn } from "./links";

test("a link carries the code, its library and its options", () => {
  const snippet = { code: "const é = `#?&`;\n", library: "export {};", options: { strict: false } };
  expect(snippetIn(`https://example.org/${playHref(snippet)}`)).toEqual(snippet);
  expect(snippetIn("#/.play")).toBeUndefined();
});

test("a link of version 1 opens", () => {
  expect(
    snippetIn(
      "#/.play?code=1.H4sIAAAAAAACAyupLEhVcFSwVTC0BgCeFKrACwAAAA&options=1.H4sIAAAAAAACA6tWKi4pykwuUbJKS8wpTq0FAFJntw0QAAAA",
    ),
  ).toEqual({ code: "type A = 1;", options: { strict: false } });
});

test("a TypeScript Playground link opens with its switches", () => {
  const packed = lzString.compressToEncodedURIComponent("let a = 1;\r\nlet b = a;");
  expect(snippetIn(`https://example.org/play?strictNullChecks=false&ts=5.0.4#code/${packed}`)).toEqual({
    code: "let a = 1;\nlet b = a;",
    options: { lib: ["es2023", "dom"], strictNullChecks: false },
  });
});

test.each(["#code/", "#code/%", "#/.play?code=1.abc"])("the damaged link %s says so", (link) => {
  expect(() => snippetIn(link)).toThrow(/cut short or damaged/);
});
