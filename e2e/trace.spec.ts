import lzString from "lz-string";
import { openPuzzle } from "./support/solve-page";
import { expect, warmBundledTest as test } from "./support/test";

const tab = (page, name) => page.getByRole("tab", { name });
const play = (page, code) => page.goto(`./#code/${lzString.compressToEncodedURIComponent(code)}`);

/** Whether nothing covers or clips the middle of the first highlight, apart from the editor's own text. */
const isHighlightSeen = (page) =>
  page.locator(".traced-code, [data-traced]").evaluateAll(([first]) => {
    if (!first) return false;
    const { left, top, width, height } = first.getBoundingClientRect();
    return document.elementFromPoint(left + width / 2, top + height / 2)?.closest(".code-editor") != null;
  });

test("a hint low in the editor stays in view when the trace opens under it", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await openPuzzle(page, "foundations/pipeline");
  await page.locator(".view-line", { hasText: "rainfall = pipe" }).locator(".inlay-hint").first().click();
  await expect(page.locator('[data-call] [aria-expanded="true"]')).toContainText("line 18");
  await expect.poll(() => isHighlightSeen(page)).toBe(true);
});

const FAR_APART = `type Strings<T> = {
  [K in keyof T as T[K] extends string ? K : never]: T[K];
};
${"\n".repeat(60)}type Trim<S> = S extends \` \${infer R}\` ? Trim<R> : S;
type It = Strings<{ id: 1; name: "" }> | Trim<"  a   b">;
//   ^?
export {};`;

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  for (const route of [".play?new", "foundations/pipeline"])
    test(`each step's source comes into view, in ${route}`, async ({ page }) => {
      await page.goto(`./#/${route}`);
      await page.locator(".plain-editor textarea").fill(FAR_APART);
      await expect(page.locator(".plain-editor-query")).toContainText('"a   b"', { useInnerText: true });
      await tab(page, "Trace").tap();
      await tab(page, "Step through a type").tap();
      const count = page.locator(".type-steps > li");
      await expect(count.last()).toContainText("Result");
      for (let step = 1; step < (await count.count()); step++) {
        await page.getByRole("button", { name: "Forward" }).tap();
        await expect.poll(() => isHighlightSeen(page)).toBe(true);
        await expect(page.locator("[aria-current=step]")).toBeInViewport();
      }
    });
});

test("the steps keep spaces and backticks, and show the keys that are dropped", async ({ page }) => {
  await play(page, FAR_APART);
  await expect(page.getByText("The compiler has no complaint.")).toBeVisible();
  await tab(page, "Trace").click();
  await tab(page, "Step through a type").click();
  await expect(page.locator(".type-steps")).toContainText('The as clause drops "id"');
  expect(await page.locator(".type-steps").innerText()).toContain('Does "  a   b" extend ` ${infer R}`?');
});

for (const next of ["[T]", "T extends unknown ? [T] : never"])
  test(`a type that goes on with ${next} for ever gives its first steps`, async ({ page }) => {
    await play(page, `type Inf<T> = T extends unknown ? Inf<${next}> : never;\ntype It = Inf<1>;\n//   ^?`);
    await expect(page.locator("[data-diagnostic]")).toHaveAttribute("data-code", "2589");
    await tab(page, "Trace").click();
    await tab(page, "Step through a type").click();
    await expect(page.locator('[data-step="cut"]')).toBeAttached();
    expect(await page.locator(".type-steps > li").count()).toBeGreaterThan(50);
    await tab(page, "Types").click();
    await expect(page.locator(".variance")).toHaveText("not measured");
  });

test("only Run runs the code, each time anew, and other code shows no old output", async ({ page }) => {
  await play(page, "console.log(Math.random()); console.log(Date.now());");
  const output = page.locator(".play-output");
  const run = async (before) => {
    await page.getByRole("button", { name: "Run" }).click();
    await expect(output).not.toHaveText(before.join("\n"));
    return (await output.innerText()).split("\n");
  };
  const first = await run(["none"]);
  const second = await run(first);
  expect(new Set([...first, ...second]).size).toBe(4);

  await tab(page, "Errors").click();
  await tab(page, "Output").click();
  await expect(output).toHaveText(second.join("\n"));

  await page.getByRole("button", { name: "Open…" }).click();
  await page.getByRole("link", { name: "A mapped type" }).click();
  await expect(page.locator(".view-lines")).toContainText("Getters");
  await tab(page, "Output").click();
  await expect(page.getByText("Press Run")).toBeVisible();
});
