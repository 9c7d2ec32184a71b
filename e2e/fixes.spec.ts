import lzString from "lz-string";
import { enter, expectVerdict, sample } from "./support/solve-page";
import { expect, sampleTest, warmTest as test } from "./support/test";

const broken = (name) => `function ${name}<T>(word: T): string {\n  return word;\n}\n`;
const mended = (name) => broken(name).replace("<T>", "<T extends string>");

const TWO_FIXES = "function get<T>(from: T, key: string) {\n  return from[key];\n}\n";
const NEEDS_CAST =
  "function keysOf<T extends object>(from: T): (keyof T)[] {\n  return Object.keys(from);\n}\n";
const LOST_TYPE = `function make<T>(): { items: T[] } {\n  return { items: [] };\n}
${"void new Set([1]);\n".repeat(30)}const made = make();
export const all: { items: string[] } = made;`;

const cards = (page) => page.locator("[data-diagnostic]");
const applyIn = (within) => within.getByRole("button", { name: /^Apply: / });
const area = (page) => page.getByRole("textbox", { name: "Your code" });

function withResolvers() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

async function openCode(page, code, editor = "monaco") {
  await page.goto(`./#code/${lzString.compressToEncodedURIComponent(code)}`);
  await expect(page.locator(`[data-editor="${editor}"]`)).toBeVisible();
  await expect(page.locator("[data-playground]")).toHaveAttribute("data-playground", "ready");
}

async function attempt(page, code, editor = "monaco") {
  await page.goto("./#/sample/newest");
  await expectVerdict(page, "unsolved");
  await expect(page.locator(`[data-editor="${editor}"]`)).toBeVisible();
  await (editor === "plain" ? area(page).fill(code) : enter(page, code));
}

/** Until they are released, the worker gets no requests, as if it were slow. */
async function holdRequests(page) {
  const release = await page.evaluateHandle(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...args) {
      held.push([this, args]);
    };
    return () => {
      Worker.prototype.postMessage = post;
      for (const [worker, args] of held) post.apply(worker, args);
    };
  });
  return () => release.evaluate((go) => go());
}

/** Monaco draws its lines in any order, and a space as a no-break one. */
function expectCode(page, code) {
  const read = () =>
    page.evaluate(
      () =>
        document.querySelector(".plain-editor textarea")?.value ??
        [...document.querySelectorAll(".view-line")]
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((line) => line.textContent.replaceAll("\u00a0", " "))
          .join("\n"),
    );
  return expect.poll(read).toBe(code);
}

for (const [editor, device] of [
  ["monaco", {}],
  ["plain", { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }],
]) {
  test.describe(`in the ${editor} editor`, () => {
    test.use(device);

    test("a fix is shown as a diff, applied by a click or a key, and undone in one step", async ({
      page,
    }) => {
      await openCode(page, broken("shout"), editor);
      const fix = page.locator("[data-fix]").first();
      await expect(fix.getByRole("row")).toHaveText([/shout<T>/, /shout<T extends string>/]);
      await applyIn(fix).click();
      await expectCode(page, mended("shout"));
      await expect(page.getByText("The compiler has no complaint.")).toBeVisible();
      await expect(area(page)).toBeFocused();
      await page.keyboard.press("ControlOrMeta+Z");
      await expectCode(page, broken("shout"));

      // The typing on either side of the fix is a step of its own.
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.type("//a");
      await page.keyboard.press("ControlOrMeta+.");
      await expectCode(page, `${mended("shout")}//a`);
      await page.keyboard.type("x");
      await page.keyboard.press("ControlOrMeta+Z");
      await expectCode(page, `${mended("shout")}//a`);
      await page.keyboard.press("ControlOrMeta+Z");
      await expectCode(page, `${broken("shout")}//a`);
    });

    test("the key mends the error at the cursor, and says when there is none", async ({ page }) => {
      await openCode(page, broken("first") + broken("second"), editor);
      await cards(page).last().getByRole("button", { name: "line 5" }).click();
      await page.keyboard.press("ArrowUp");
      await page.keyboard.press("ControlOrMeta+.");
      await expect(page.locator(".fix-note")).toHaveText("No error is marked on this line.");
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("ControlOrMeta+.");
      await expectCode(page, broken("first") + mended("second"));
    });

    test("of several fixes one is chosen with the keyboard, or none", async ({ page }) => {
      await openCode(page, TWO_FIXES, editor);
      const choice = page.getByRole("dialog", { name: "Choose a fix" });
      await cards(page).getByRole("button", { name: "line 2" }).click();
      await page.keyboard.press("ControlOrMeta+.");
      await expect(applyIn(choice).first()).toBeFocused();
      await page.keyboard.press("Escape");
      await expect(area(page)).toBeFocused();
      await expectCode(page, TWO_FIXES);

      await page.keyboard.press("ControlOrMeta+.");
      const [old, fresh] = await choice.locator("[data-fix]").nth(1).getByRole("cell").allTextContents();
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await expectCode(page, TWO_FIXES.replace(old, fresh));
      await expect(page.getByText("The compiler has no complaint.")).toBeVisible();
      await page.keyboard.press("ControlOrMeta+Z");
      await expectCode(page, TWO_FIXES);
    });

    for (const [move, code, makeMove] of [
      ["a key", TWO_FIXES, (page) => page.keyboard.press("ControlOrMeta+End")],
      ["a click", broken("shout"), (page) => page.locator(".code-editor").click()],
      ["a loss of focus", broken("shout"), (page) => area(page).blur()],
    ])
      test(`${move} drops a Ctrl+. that is still waiting`, async ({ page }) => {
        await openCode(page, code, editor);
        await cards(page).getByRole("button", { name: "line 2" }).click();
        const release = await holdRequests(page);
        await page.keyboard.press("End");
        await page.keyboard.type(" ");
        await page.keyboard.press("ControlOrMeta+.");
        await expect(page.locator(".fix-note")).toHaveText("Still looking for a fix…");
        await makeMove(page);
        await expect(page.locator(".fix-note")).toHaveCount(0);
        await release();
        await expect(
          page.locator('[data-fixes]:not([data-fixes="looking"]) [data-fix]').first(),
        ).toBeVisible();
        await expect(page.getByRole("dialog")).toHaveCount(0);
        await expectCode(page, code.replace(";", "; "));
      });

    for (const where of ["the playground", "a puzzle"])
      test(`in ${where}, a misfit shows where the types part, and its origin opens the trace`, async ({
        page,
      }) => {
        if (where === "a puzzle") await attempt(page, LOST_TYPE, editor);
        else await openCode(page, LOST_TYPE, editor);
        await expect(page.locator(".mismatch > *")).toHaveText([
          "At",
          "items → each element",
          "Wanted",
          "string",
          "Found",
          "unknown",
        ]);
        await page.getByRole("button", { name: "Trace that call" }).press("Enter");
        const call = page.getByRole("button", { name: "make<unknown>", expanded: true });
        await expect(call).toBeFocused();
        await expect(call).toBeInViewport();
      });

    test("a puzzle's repair is applied by a click or a key, and undone", async ({ page }) => {
      const [curly, plain] = ["const a = “b”;", 'const a = "b";'];
      await attempt(page, curly, editor);
      await expect(page.locator("[data-next] [data-fix]")).toContainText(plain);
      await page.keyboard.press("ControlOrMeta+.");
      await expectCode(page, plain);
      await page.keyboard.press("ControlOrMeta+Z");
      await expectCode(page, curly);

      await expectVerdict(page, "unsolved");
      await page.getByRole("tab", { name: "checks.ts" }).click();
      await applyIn(page).click();
      await expectCode(page, plain);
      await expect(area(page)).toBeFocused();
    });
  });
}

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("what is typed straight after a fix is undone by itself", async ({ page }) => {
    await openCode(page, broken("shout"), "plain");
    await area(page).focus();
    // The two are joined only if the key comes very soon, so it is tried often.
    for (let round = 0; round < 12; round++) {
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.type("//a");
      await page.keyboard.press("ControlOrMeta+.");
      await page.waitForFunction(() => document.querySelector("textarea").value.includes("extends"));
      await page.keyboard.type("x");
      await page.keyboard.press("ControlOrMeta+Z");
      expect(await area(page).inputValue()).toContain("<T extends string>");
      await page.keyboard.press("ControlOrMeta+Z");
    }
  });
});

test("a fix for an older text is neither shown nor applied", async ({ page }) => {
  await openCode(page, broken("shout"));
  await expect(applyIn(page).first()).toBeVisible();
  await page.locator(".view-lines").click();
  const release = await holdRequests(page);
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-fix]")).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".fix-note")).toHaveText("Still looking for a fix…");

  // Another key withdraws the wish.
  await page.keyboard.press("Enter");
  await release();
  await expect(page.locator('[data-fixes]:not([data-fixes="looking"]) [data-fix]').first()).toBeVisible();
  await expectCode(page, `\n\n${broken("shout")}`);
  await applyIn(page).first().click();
  await expectCode(page, `\n\n${mended("shout")}`);
});

test("a fix folds the ways out, and a breaking choice follows it", async ({ page }) => {
  await openCode(page, "function blank<E extends { id: string }>(id: string): E {\n  return { id };\n}\n");
  await expect(page.locator("[data-breaking]")).toBeVisible();
  expect(await applyIn(page).count()).toBeGreaterThan(0);
  const waysOut = page.getByRole("list", { name: "Ways out" });
  await expect(waysOut).toBeHidden();
  await page.getByText("Usual ways out").click();
  await expect(waysOut).toBeVisible();
});

test("a cast is shown where it belongs, and is never applied", async ({ page }) => {
  await openCode(page, NEEDS_CAST);
  await expect(cards(page)).toContainText(/without a cast.*left for you to write.*Object\.keys\(from\) as /s);
  await expect(applyIn(page)).toHaveCount(0);
  await cards(page).getByRole("button", { name: "line 2" }).click();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".fix-note")).toContainText("without a cast");
  await expectCode(page, NEEDS_CAST);
});

sampleTest("while the code that finds fixes is on its way, errors still come", async ({ page }) => {
  const { promise: arrival, resolve: arrive } = withResolvers();
  const { promise: request, resolve: onRequest } = withResolvers();
  await page.context().route(/quick-fixes/, async (route) => {
    onRequest();
    await arrival;
    await route.continue();
  });
  const workers = [];
  page.on("worker", (worker) => worker.url().includes("web-worker") && workers.push(worker));
  await openCode(page, broken("first"));
  await request;
  await page.locator(".view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("missing;");
  await expect(cards(page)).toHaveCount(2);
  arrive();
  await expect(applyIn(cards(page).first()).first()).toBeVisible();
  expect(workers).toHaveLength(1);
});

test("errors after the first five get their fixes on request", async ({ page }) => {
  const names = ["a", "b", "c", "d", "e", "f"];
  await openCode(page, names.map(broken).join(""));
  await expect(applyIn(cards(page).nth(4)).first()).toBeVisible();
  await expect(applyIn(cards(page).last())).toHaveCount(0);
  await cards(page).last().getByRole("button", { name: "Look for a fix" }).press("Enter");
  await expect(applyIn(cards(page).last()).first()).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expectCode(page, names.map((name) => (name === "f" ? mended : broken)(name)).join(""));
});

test("a puzzle offers no fix for the error that it is about", async ({ page }) => {
  await attempt(page, `${sample("newest/solution.ts")}\n${broken("shout")}`);
  await expect(page.locator("[data-next]")).toContainText("shout");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".fix-note")).toContainText("only syntax mistakes");
  await expect(page.locator("[data-fix]")).toHaveCount(0);
  await expectVerdict(page, "unsolved");

  await page.getByRole("button", { name: "Playground" }).click();
  await expect(applyIn(page).first()).toBeVisible();
});

test("the errors that one habit makes count as one, wherever the cursor is", async ({ page }) => {
  await openCode(page, "const names: Array<? extends string> = [];\n\n");
  await expect(cards(page).filter({ visible: true })).toHaveCount(1);
  await page.getByText("2 more errors from the same cause").click();
  await expect(cards(page).filter({ visible: true })).toHaveCount(3);
  await page.locator(".view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.getByText("The compiler has no complaint.")).toBeVisible();
});
