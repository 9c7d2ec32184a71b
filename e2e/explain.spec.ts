import { readFileSync } from "node:fs";
import { editorText, enter, openPuzzle, region, sample } from "./support/solve-page";
import { expect, warmBundledTest as test, warmTest } from "./support/test";

warmTest(
  "an error has a plain sentence, its deepest cause, and the compiler's chain and code",
  async ({ page }) => {
    await openPuzzle(page);
    await enter(page, sample("newest/solution.ts").replace("? a : b", "? a : { savedAt: 0 }"));
    const error = page.locator("[data-next]");
    await expect(error).toContainText("TS2322");
    await expect(error.locator(".cause")).toContainText("The caller chooses T");
    const words = error.getByText("could be instantiated with a different subtype").last();
    await expect(words).toBeHidden();
    await error.getByText("The compiler's words").click();
    await expect(words).toBeVisible();
  },
);

warmTest(
  "a failed Equal marks the difference, and an unused directive names the misuse",
  async ({ page }) => {
    await openPuzzle(page, "sample/first-of");
    await enter(page, "type FirstOf<T> = HTMLElement[];");
    await expect(page.locator(".mismatch").first()).toHaveText("WantedHTMLElementFoundHTMLElement[]");
    await expect(page.locator(".mismatch").first().locator("mark")).toHaveText("[]");
    await expect(page.locator('[data-code="2578"]')).toContainText(/Should be refused.*FirstOf<"text">/);
  },
);

warmTest("`^?` shows a type inline", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, "const sizes = [1, 2];\n//    ^?");
  await expect(editorText(page)).toContainText(/\^\?\sconst\ssizes:\snumber\[\]/);
});

warmTest("a known wrong answer gets its author's note", async ({ page }) => {
  await openPuzzle(page);
  await enter(
    page,
    "export function newest<T extends {savedAt: number}>(a: T, b: T): T { return a } // mine",
  );
  await expect(region(page, "Note on this answer")).toContainText("nothing is compared");
});

warmTest(
  "the diagram shows edges, bounds and errors, has a text form, and leads to the source",
  async ({ page }) => {
    await openPuzzle(page, "sample/kennel");
    await page.getByRole("tab", { name: "Types" }).click();
    const diagram = page.getByRole("group", { name: "Diagram of the types" });
    await expect(diagram.getByRole("button", { name: "Home" })).toContainText("T extends Animal bivariant");
    await expect(diagram.getByText("implements <Dog>")).toBeVisible();
    await expect(page.getByRole("list", { name: "The types in words" })).toContainText(
      "Kennel implements Home<Dog>.",
    );

    await enter(page, sample("kennel/puzzle.ts").replace("bark()", "mew()"));
    await expect(diagram.getByRole("button", { name: "Kennel" })).toContainText("1 error");
    await diagram.getByRole("button", { name: "class library Dog" }).click();
    await expect(page.getByRole("tab", { name: "library.ts" })).toHaveAttribute("aria-selected", "true");
    await expect(page.locator(".active-line-number")).toHaveText("5");
  },
);

test("turning a method into a function property changes the variance", async ({ page }) => {
  await openPuzzle(page, "from-java/container-variance");
  await page.getByRole("tab", { name: "Types" }).click();
  const words = page.getByRole("list", { name: "The types in words" });
  await expect(words).toContainText(
    "covariant: Container<Glass> fits Container<Waste>; the reverse does not. That is unsafe: add then takes any Waste",
  );
  const starter = readFileSync("puzzles/from-java/container-variance/puzzle.ts", "utf8");
  await enter(page, starter.replace("add(item: T): void {", "add = (item: T): void => {"));
  await expect(page.locator(".type-box .variance")).toHaveText("invariant");
});

test("a refused idiom's note links to where the idiom is right", async ({ page }) => {
  await openPuzzle(page, "foundations/stamped-ids");
  await enter(
    page,
    "export type Id<K> = { value: number } & { __brand: K };\n" +
      "export const makeId = <K>(value: number) => ({ value }) as Id<K>;",
  );
  const link = region(page, "Note on this answer").getByRole("link");
  await expect(link).toHaveAttribute("href", "#/at-work/checked-email");
});
