import { expect, test } from "vitest";
import { compileAlone } from "../testing/loose-code";
import { explainCode } from "./explain-code";

test("imports that cannot be found are explained once, and the code's own error stays", async () => {
  const code = `import { each } from "lists";
import { Base } from "./base";
import { readFileSync } from "node:fs";
each((one) => one, (other) => other);
class Mine extends Base { go() { return this.inherited; } }
const n: number = "";`;
  const { diagnostics } = explainCode(await compileAlone(code));
  expect(diagnostics.map(({ code }) => code)).toEqual([2307, 2322]);
  expect(diagnostics[0].explanation.plain).toMatch(
    /`lists`, `.\/base`, `node:fs` cannot be imported.*3 errors/,
  );
});
