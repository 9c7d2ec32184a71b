import { editorText, expectVerdict, sample } from "./support/solve-page";
import { expect, sampleTest as test } from "./support/test";

function breakFiles(host, watch, pattern) {
  watch.tolerated.push(/Failed to load resource/);
  host.intercept = (name, response) => pattern.test(name) && response.writeHead(503).end();
}

for (const route of ["nowhere", "sample/nothing", "sample/newest/more", "%E0%A4%A"]) {
  test(`the unknown route #/${route} offers a way on`, async ({ page }) => {
    await page.goto(`./#/${route}`);
    await expect(page.getByRole("heading", { name: "Not found" })).toBeVisible();
    await page.getByRole("link", { name: "See all puzzles" }).click();
    await expect(page.getByRole("heading", { name: "Sample pack" })).toBeVisible();
  });
}

for (const [what, pattern] of Object.entries({
  outline: /outline\.json/,
  puzzle: /newest\.json/,
  worker: /web-worker/,
  compiler: /web-host/,
  sandbox: /\.wasm$/,
})) {
  test(`when the ${what} fails to load, the page says so and can try again`, async ({
    page,
    host,
    watch,
  }) => {
    breakFiles(host, watch, pattern);
    await page.goto("./#/sample/newest");
    await expect(page.getByRole("heading", { name: /Could not load|not running/ })).toBeVisible();
    host.intercept = undefined;
    await page.getByRole("button", { name: "Try again" }).click();
    await expectVerdict(page, "unsolved");
  });
}

test("without the catalogue a puzzle can still be solved, and the home page can try again", async ({
  page,
  host,
  watch,
}) => {
  breakFiles(host, watch, /catalogue\.json/);
  await page.goto("./#/sample/newest");
  await page.getByRole("textbox", { name: "Your code" }).fill(sample("newest/solution.ts"));
  await expectVerdict(page, "solved");
  await page.getByRole("link", { name: "Covary, all puzzles" }).click();
  await expect(page.getByRole("heading", { name: "Could not load the list of puzzles" })).toBeVisible();
  host.intercept = undefined;
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText("1 of 3 solved")).toBeVisible();
});

test("without Monaco, the puzzle can still be solved", async ({ page, host, watch }) => {
  breakFiles(host, watch, /MonacoEditor.*\.js/);
  await page.goto("./#/sample/newest");
  await expect(page.getByText("The full editor could not be loaded")).toBeVisible();
  await page.getByRole("textbox", { name: "Your code" }).fill(sample("newest/solution.ts"));
  await expectVerdict(page, "solved");
});

test("without its script, the page still says what to do", async ({ page, host, watch }) => {
  breakFiles(host, watch, /assets\/index.*\.js/);
  await page.goto("./");
  await expect(page.getByText("reload the page")).toBeVisible();
});

test("text typed before Monaco arrives is kept, and typing carries on in it", async ({ page, context }) => {
  const { promise: typed, resolve } = withResolvers();
  await context.route(/MonacoEditor.*\.js/, (route) => typed.then(() => route.continue()));
  await page.goto("./#/sample/newest");
  await page.getByRole("textbox", { name: "Your code" }).fill("// before");
  resolve();
  await expect(page.locator('[data-editor="monaco"]')).toBeVisible();
  await page.keyboard.type("hand");
  await expect(editorText(page)).toContainText("beforehand");
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
