/** Real code in the playground: JSX, packages, timers, and links from the TypeScript Playground. */
import lzString from "lz-string";
import { pasteOver } from "./support/solve-page";
import { expect, test, warmBundledTest } from "./support/test";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const output = (page) => page.getByRole("log", { name: "Output" });

async function expectNoErrors(page) {
  await expect(page.locator('[data-playground="ready"]')).toBeVisible();
  await expect(page.getByText("The compiler has no complaint.")).toBeVisible();
}

const COMPONENT = `import { renderToStaticMarkup } from "react-dom/server";
const List = <T,>({ items }: { items: T[] }) => <ul>{items.map((item) => <li>{String(item)}</li>)}</ul>;
console.log(renderToStaticMarkup(<List items={[1]} />));`;

test("pasted JSX runs with the site's packages, and becomes a puzzle", async ({ page }) => {
  await page.goto("./#/.play?new");
  await pasteOver(page, 'import "left-pad";\nconst same = <T>(x: T) => x;');
  await expect(page.getByText(/cannot be imported.*The packages here are.*react/)).toBeVisible();
  await pasteOver(page, COMPONENT);
  await expectNoErrors(page);
  await button(page, "Run").click();
  await expect(output(page)).toHaveText("<ul><li>1</li></ul>");

  await button(page, "Options").click();
  await page.getByLabel("File type").selectOption("ts");
  await button(page, "Done").click();
  await button(page, "Run").click();
  await expect(output(page)).toContainText("syntax error");
  await button(page, "Options").click();
  await page.getByLabel("File type").selectOption("");
  await button(page, "Done").click();

  await button(page, "Make this a puzzle").click();
  await expect(button(page, "puzzle.tsx")).toBeVisible();
  await expect(page.getByRole("region", { name: "Learner's preview" })).toContainText("Say what this code");
  await expect(page.getByRole("region", { name: "Verify" })).not.toContainText("is missing");
  await button(page, "puzzle.md").click();
  await expect(page.getByRole("textbox", { name: "my-puzzle/puzzle.md" })).toHaveValue(
    /packages: \[react, react-dom\]/,
  );
});

warmBundledTest(
  "each Run is a new one, waits for timers, and says what the sandbox lacks",
  async ({ page }) => {
    await page.goto("./#/.play?new");
    await pasteOver(
      page,
      `async function main() {
await new Promise((done) => setTimeout(done, 60_000));
console.count(String(Math.random()));
await fetch("data.json"); }
main();`,
    );
    await expectNoErrors(page);
    await button(page, "Run").click();
    await expect(output(page)).toContainText(/: 1\sUnhandled rejection: fetch has types here.*\(line 4\)/);
    const first = await output(page).textContent();
    await button(page, "Run").click();
    await expect(output(page)).toContainText("fetch");
    await expect(output(page)).not.toHaveText(first);
  },
);

warmBundledTest(
  "a TypeScript Playground link brings its options, and says what was left",
  async ({ page }) => {
    const code = "// @noUncheckedIndexedAccess\nconst n: number = [1][0];\nexport function f(unused: 1) {}";
    await page.goto("./#/.play?new");
    await button(page, "Open…").click();
    await page
      .getByLabel("A TypeScript Playground link")
      .fill(
        `https://example.org/play?noUnusedParameters=true&target=1&module=1#code/${lzString.compressToEncodedURIComponent(code)}`,
      );
    await button(page, "Open the link").click();
    await expect(page.getByText(/TS2322/).first()).toBeVisible();
    await expect(page.getByText(/TS6133/).first()).toBeVisible();
    await expect(page.getByText("Left out: module=1")).toBeVisible();
    await expect(page.getByText("Left out: target=1")).toBeVisible();
    await button(page, "Dismiss").click();
    await expect(page.getByText("Left out")).toHaveCount(0);

    await page.goto(`./#src=${encodeURIComponent("const n: string = 1;")}`);
    await expect(page.getByText(/TS2322/)).toHaveCount(1);
    await expect(page.getByText(/TS6133/)).toHaveCount(0);
  },
);
