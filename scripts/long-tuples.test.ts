import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";

const stock = createRequire(import.meta.url)("typescript");
const BUILD = `type Build<N, A extends unknown[] = []> = A["length"] extends N ? A : Build<N, [...A, A["length"]]>;
type Length<A extends readonly unknown[]> = A["length"];`;

/** The last alias in `code`, as this compiler works it out. */
function answer(compiler, code) {
  const options = { strict: true, types: [], lib: ["lib.es5.d.ts"] };
  const host = compiler.createCompilerHost(options);
  const file = compiler.createSourceFile("main.ts", `${BUILD}\n${code}`, 99);
  const checker = compiler
    .createProgram(["main.ts"], options, {
      ...host,
      getDefaultLibLocation: () => "node_modules/typescript/lib",
      getSourceFile: (path, version) => (path === "main.ts" ? file : host.getSourceFile(path, version)),
    })
    .getTypeChecker();
  const type = checker.getTypeAtLocation(file.statements.at(-1).name);
  return { text: checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias), checker };
}

test.each([
  ["Length<Build<40>>", "40"],
  ["Length<Readonly<Build<40>>>", "40"],
  ["Length<[...Build<40>, 1?]>", "40 | 41"],
  ["Length<[...Build<40>, ...string[]]>", "number"],
  ["[Build<40>, ...Build<41>][0][39]", "39"],
  ["Build<41> extends Build<40> ? true : false", "false"],
  ["Build<40>[39]", "39"],
  ["[...Build<40>, 1?][40]", "1 | undefined"],
  ['Extract<keyof Build<40>, "39" | "40">', '"39"'],
  ["Build<40> extends { 38: 38; length: 40 } ? true : false", "true"],
])("%s is %s, as in the stock compiler", (type, expected) => {
  expect([ts, stock].map((each) => answer(each, `type Asked = ${type};`).text)).toEqual([expected, expected]);
});

test("counting makes no property for each element", () => {
  const [ours, theirs] = [ts, stock].map((each) =>
    answer(each, "type Asked = Length<Build<300>>;").checker.getSymbolCount(),
  );
  expect(ours).toBeLessThan(theirs / 5);
});
