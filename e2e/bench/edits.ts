/** From a key to its verdict, beside stock Monaco. */
import { puzzlesOf } from "../../src/pack/pack";
import { bundledPacks, bundledPuzzles } from "../../src/testing/bundled-packs";
import { LOOPBACK, slowHost } from "../support/slow-host";
import {
  column,
  compareWithMonaco,
  headingBesideMonaco,
  inTurns,
  percentile,
  spread,
  whole,
} from "./figures";
import { KEY_MS, replaceCode, timeCompletion, timeKey, timeNextPuzzle, visit, withPage } from "./probe";
import { besideMonaco, buildStockMonaco } from "./stock-monaco";
import { ROUTE } from "./visits";

export const ROUTES = {
  "A plain puzzle": ROUTE,
  React: "at-work/keep-it-generic",
  zod: "at-work/schema-handler",
};
const ROUNDS = 20;

/** A solution with two last lines whose numbers must agree. A key on one makes a type error, and on the other mends it. */
const editable = (puzzle) => `${puzzle.solutions[0].code}\nconst lead = 1\nconst spare: typeof lead = 1`;

/** One failing edit and one passing edit. Each gives JavaScript that is new, or the judge would not run the tests again. */
async function timeEdits(page) {
  const times = [];
  for (const [move, status] of [
    ["ArrowUp", "unsolved"],
    ["ArrowDown", "solved"],
  ]) {
    await page.keyboard.press(move);
    await page.keyboard.press("End");
    await page.waitForTimeout(KEY_MS);
    times.push(await timeKey(page, "1", status));
  }
  return times;
}

export async function enterSolution(page, puzzle) {
  await replaceCode(page, editable(puzzle));
  await page.locator('[data-verdict="solved"]').waitFor({ state: "attached" });
}

export async function edits(browser, scratch) {
  headingBesideMonaco("On loopback");
  for (const [kind, route] of Object.entries(ROUTES)) {
    const puzzle = bundledPuzzles.find(({ id }) => route.endsWith(`/${id}`));
    await besideMonaco(browser, await buildStockMonaco(scratch, puzzle), route, async (pages) => {
      for (const page of pages) await enterSolution(page, puzzle);
      const times = await inTurns(ROUNDS, ...pages.map((page) => () => timeEdits(page)));
      for (const [at, name] of ["a failing edit", "a solving edit"].entries())
        compareWithMonaco(
          `${kind}: ${name}`,
          times.map((each) => column(each, at)),
        );
      if (route !== ROUTE) return;
      const lists = await inTurns(ROUNDS, ...pages.map((page) => () => timeCompletion(page)));
      compareWithMonaco(`${kind}: the list of completions`, lists);
    });
  }
}

/** Every bundled puzzle in turn, in one tab for each pack. */
export async function tour(browser) {
  const host = await slowHost("dist/site", LOOPBACK);
  console.log(
    `\n| Pack | A failing edit | A solving edit | Its 95th percentile | The next puzzle |\n${"| --- ".repeat(5)}|`,
  );
  for (const pack of bundledPacks) {
    const [pairs, moves] = [[], []];
    await withPage(browser, async (page) => {
      for (const [index, puzzle] of puzzlesOf(pack).entries()) {
        if (index === 0) await visit(page, `${host.url}#/${pack.id}/${puzzle.id}`);
        else moves.push(await timeNextPuzzle(page, puzzle.title));
        await enterSolution(page, puzzle);
        pairs.push(await timeEdits(page), await timeEdits(page));
      }
    });
    const [failing, solving] = [column(pairs, 0), column(pairs, 1)];
    const cells = [
      spread(failing, "ms"),
      spread(solving, "ms"),
      `${whole(percentile(solving, 0.95))} ms`,
      spread(moves, "ms"),
    ];
    console.log(`| ${[pack.title, ...cells].join(" | ")} |`);
  }
  host.close();
}
