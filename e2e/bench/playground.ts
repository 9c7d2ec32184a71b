/** In the playground, from an edit to its explained error and to the first fix, beside stock Monaco. */
import { bundledPuzzles } from "../../src/testing/bundled-packs";
import { column, compareWithMonaco, headingBesideMonaco, inTurns } from "./figures";
import { KEY_MS, replaceCode, timeFix } from "./probe";
import { besideMonaco, buildStockMonaco } from "./stock-monaco";

const ROUNDS = 15;
const START = "export const words = ['a', 'b'];";
/** All three offer TypeScript's own fix for it. */
const MISSPELT = "export const count = words.lenght;";
const LONG_LINES = 500;

/** Real generic code: the first bundled solutions that import nothing, each in a namespace. */
function longFile() {
  const solutions = bundledPuzzles
    .map(({ solutions }) => solutions[0].code)
    .filter((code) => !/^import/m.test(code));
  let text = "";
  for (const [index, code] of solutions.entries())
    if (text.split("\n").length < LONG_LINES) text += `namespace Part${index} {\n${code}}\n`;
  return text + START;
}

export async function playground(browser, scratch) {
  const stock = await buildStockMonaco(scratch, { starter: "" });
  headingBesideMonaco("In the playground");
  for (const text of [START, longFile()]) {
    const times = await besideMonaco(browser, stock, ".play?new", async (pages) => {
      for (const page of pages) {
        await page.evaluate(() => void (globalThis.wantsFixes = true));
        await replaceCode(page, text);
      }
      const measures = pages.map(
        (page) => () => page.waitForTimeout(KEY_MS).then(() => timeFix(page, MISSPELT)),
      );
      // The first round loads the code that finds fixes, and is thrown away.
      await inTurns(1, ...measures);
      return inTurns(ROUNDS, ...measures);
    });
    const lines = text.split("\n").length + 1;
    for (const [at, name] of ["its error", "the first fix"].entries())
      compareWithMonaco(
        `An edit in ${lines} lines, to ${name}`,
        times.map((each) => column(each, at)),
      );
  }
}
